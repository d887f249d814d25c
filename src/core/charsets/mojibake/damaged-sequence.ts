// A garbled UTF-8 sequence that was harmed afterwards: a byte of it was replaced or dropped.
import { unitAt } from '../../text/units';
import { costOf } from '../plausibility/model';
import { type Candidate, intactCandidate } from './reading';
import { sharesItsSpace } from './shared-space';
import { LOSS, type StandIns } from './stand-ins';
import { codePointAt, followersOf, isFollower, isSurrogate } from './utf8';

const REPLACEMENT_CHARACTER = '\ufffd';
/** The likeliest original is trusted only when the next is this many bits behind. */
const CLEAR_LEAD = 2;
const CONTEXT_LENGTH = 3;
/** "Ã" leads the accented small letters, and is "ã" in a text that was lower-cased later. */
const LOWERED_LEAD = { seen: 0xe3, original: 0xc3, doubt: 8 };
/** Ends of an inner layer that lacks a byte. Garbled again, that byte was "Â" and itself. */
const UNFINISHED_SEQUENCE = /(?:[ÃÐÑ]|â€|ðŸ.?)$/;

/** Endings that say what they lost: a quote's closing one, a space after a sentence, a lower-cased letter, and a few words' "à". */
const KNOWN_ENDING = /(?:â€œ[^œ]*â€|[!-@]Â|[a-z]ã[¡-¿]|\b(?:[Vv]oil|[Dd]Ã©j|[Cc]itt)Ã)$/;
const TELLTALE_LEAD = /[ÂÃÐÑ]/;

/** A line with the byte of each unit, as one code page has them. */
export interface ByteLine {
  text: string;
  bytes: ArrayLike<number>;
  standInsFor: StandIns;
}

interface Spelling {
  character: string;
  end: number;
  doubt: number;
  loss: number;
}

/** `previous` is the candidate before this one, which gives the context. */
export function damagedSequenceAt(
  line: ByteLine,
  start: number,
  previous: Candidate | undefined,
): Candidate | undefined {
  const isInnerLoss =
    line.text[start] === 'Â' &&
    previous?.end === start &&
    UNFINISHED_SEQUENCE.test(previous.guess.slice(-3));
  if (isInnerLoss)
    return { ...intactCandidate(start, start + 1, ''), isDamaged: true, isExact: false };

  const spellings = spellingsAt(line, start);
  // Where other sequences lost a byte, the last may have too.
  const cut = previous?.isExact === false ? undefined : cutOffAt(line, start);
  if (cut !== undefined) {
    // A lone letter at the end may be just that.
    const isGarbled =
      previous?.end === start ||
      (spellings.length > 0 && (cut > start + 1 || TELLTALE_LEAD.test(line.text[start]!)));
    return isGarbled ? cutOffCandidate(start, cut, spellings[0]) : undefined;
  }
  if (spellings.length === 0) return undefined;

  // All are priced up to the same place, since one may take in a space that another leaves.
  const commonEnd = Math.max(...spellings.map(({ end }) => end));
  const before = textBefore(line.text, start, previous);
  const after = textAfter(line, commonEnd);
  const costs = spellings.map(({ character, end, doubt }) => {
    const sample = before + character + line.text.slice(end, commonEnd) + after;
    return doubt + costOf(sample, before.length, sample.length);
  });
  const least = Math.min(...costs);
  const { character: guess, end, doubt, loss } = spellings[costs.indexOf(least)]!;
  const rivals = spellings.filter(
    ({ character }, i) => character !== guess && costs[i]! - least < CLEAR_LEAD,
  );
  const isUnknown =
    loss === LOSS.marked || (loss === LOSS.unmarked && rivals.some((rival) => rival.loss === loss));
  const text = isUnknown ? REPLACEMENT_CHARACTER : guess;
  const isExact = loss === LOSS.none && rivals.length === 0;
  return { start, end, text, guess, doubt, isDamaged: true, isExact };
}

/** Where the text ends, if that is inside the sequence at `start`, so that any byte may be missing. */
function cutOffAt({ text, bytes }: ByteLine, start: number): number | undefined {
  let end = start + 1;
  while (isFollower(bytes[end] ?? 0)) end++;
  const isAtEnd = end === text.length || (end === text.length - 3 && text.endsWith('...'));
  if (!isAtEnd || end - start > followersOf(bytes[start]!)) return undefined;
  return KNOWN_ENDING.test(text.slice(0, end)) ? undefined : end;
}

function cutOffCandidate(start: number, end: number, spelling: Spelling | undefined): Candidate {
  const { character: guess = '', doubt = 0 } = spelling ?? {};
  return { start, end, text: REPLACEMENT_CHARACTER, guess, doubt, isDamaged: true, isExact: false };
}

/** The characters that the bytes from `start` may have spelled. */
function spellingsAt({ text, bytes, standInsFor }: ByteLine, start: number): Spelling[] {
  const spellings: Spelling[] = [];
  const sequence = [bytes[start]!];
  const extend = (end: number, doubt: number, loss: number): void => {
    if (sequence.length > followersOf(sequence[0]!)) {
      const codePoint = codePointAt(sequence, 0);
      if (codePoint >= 0xa0 && !isSurrogate(codePoint))
        spellings.push({ character: String.fromCodePoint(codePoint), end, doubt, loss });
      return;
    }
    const hasDropped = end - start < sequence.length;
    const byte = bytes[end] ?? 0;
    const own = isFollower(byte) ? [{ byte, text: text[end]!, doubt: 0, loss: LOSS.none }] : [];
    for (const next of [...own, ...standInsFor(text[end] ?? '')]) {
      if (next.text === '' ? hasDropped : !text.startsWith(next.text, end)) continue;
      sequence.push(next.byte);
      extend(end + next.text.length, doubt + next.doubt, Math.max(loss, next.loss));
      sequence.pop();
    }
  };
  if (followersOf(sequence[0]!) > 1 && !hasTrace(text, bytes, start)) return [];
  extend(start + 1, 0, LOSS.none);
  if (sequence[0] === LOWERED_LEAD.seen && bytes[start + 1]! >= 0xa0) {
    sequence[0] = LOWERED_LEAD.original;
    extend(start + 1, LOWERED_LEAD.doubt, LOSS.unmarked);
  }
  return spellings.map((spelling) =>
    spelling.character === 'à' && text[start + 1] === ' ' && sharesItsSpace(text, start)
      ? { ...spelling, end: start + 1, loss: LOSS.space }
      : spelling,
  );
}

/** A long sequence must have left more than its lead. */
function hasTrace(text: string, bytes: ArrayLike<number>, start: number): boolean {
  const isTrace = (i: number): boolean =>
    isFollower(bytes[i] ?? 0) || text[i] === REPLACEMENT_CHARACTER;
  return isTrace(start + 1) || (text[start + 1]! < '\x80' && isTrace(start + 2));
}

function textBefore(text: string, start: number, previous: Candidate | undefined): string {
  const from = Math.max(previous?.end ?? 0, start - CONTEXT_LENGTH);
  const repaired = previous?.end === from ? previous.guess.slice(-CONTEXT_LENGTH) : '';
  return repaired + text.slice(from, start);
}

/** The next few characters, as far as they can be read. */
function textAfter({ text, bytes }: ByteLine, start: number): string {
  let after = '';
  for (let i = start; after.length < CONTEXT_LENGTH; i += 1 + followersOf(bytes[i]!)) {
    if (i >= text.length) return `${after} `;
    const codePoint = unitAt(text, i) < 0x80 ? unitAt(text, i) : codePointAt(bytes, i);
    if (codePoint < 0) break;
    after += String.fromCodePoint(codePoint);
  }
  return after;
}
