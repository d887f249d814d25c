// A garbled UTF-8 sequence that was harmed afterwards: a byte of it was replaced or dropped.
import type { ByteTable } from './byte-table';
import { costOf } from './model';
import type { Candidate } from './reading';
import { codePointAt, followersOf, isFollower, isSurrogate } from './utf8';

const REPLACEMENT_CHARACTER = '\ufffd';
const NO_BREAK_SPACE = 0xa0;

/** What a byte may have become, and the bits of doubt that assuming so costs. */
const DOUBT = { space: 4, replacement: 0, questionMark: 8, straightQuote: 9, nothing: 14 };
/** The likeliest original is given only when the next is this many bits behind. */
const CLEAR_LEAD = 4;

/**
 * "Ã " is "à", and its space is often the word's own too, since runs of spaces get collapsed. Before
 * a letter, these are the words that end there, and those that go on.
 */
const WORD_BEFORE_A_GRAVE =
  /(?:(?:^|[^\p{L}·])(?:l|voil|del|dej|d..j|gi|sar|citt)|\p{L}{3}[il]t)$/iu;
const WORD_AFTER_A_GRAVE = /^(?:s\b|quel|quil|udio|rab|re[ae]|mbit|lbum|ir|it|rd|lies|sia|frica)/;

interface Spelling {
  bytes: number[];
  end: number;
  doubt: number;
  /** A byte is known to be gone, or is one of several. */
  loss?: 'marked' | 'unmarked';
}

/** `previous` is the candidate before this one, which gives the context. */
export function damagedSequenceAt(
  line: string,
  start: number,
  table: ByteTable,
  previous: Candidate | undefined,
): Candidate | undefined {
  const lead = table.bytes[line.charCodeAt(start)]!;
  // At least half of the sequence must have left a trace.
  if (lead >= 0xe0 && !/[ ?"'\x80-\uffff]/.test(line[start + 1] ?? '')) return undefined;
  let spellings: Spelling[] = [{ bytes: [lead], end: start + 1, doubt: 0 }];
  for (let i = 0; i < followersOf(lead); i++)
    spellings = spellings.flatMap((spelling) => continuations(spelling, line, start, table));
  if (spellings.length === 0) return undefined;

  const before =
    previous?.end === start
      ? previous.guess.slice(-2)
      : /[\0-\x7f]*$/.exec(lookBack(line, start))![0];
  const asciiEnd = start + 1 + followersOf(lead) + 1;
  const [best, second] = spellings
    .flatMap((spelling) => {
      const codePoint = codePointAt(spelling.bytes, 0);
      if (codePoint < 0xa0 || isSurrogate(codePoint)) return [];
      const guess = String.fromCodePoint(codePoint);
      const after = /^[\0-\x7f]*/.exec(line.slice(spelling.end, asciiEnd))![0];
      const sample = before + guess + after;
      return {
        ...spelling,
        guess,
        cost: spelling.doubt + costOf(sample, before.length, sample.length),
      };
    })
    .sort((one, other) => one.cost - other.cost);
  if (!best) return undefined;

  const { end, doubt, guess, loss } = best;
  const isClear = !second || second.guess === guess || second.cost - best.cost >= CLEAR_LEAD;
  const isKnown = !loss || (loss === 'unmarked' && isClear);
  const space = guess === 'à' && !loss && sharesItsSpace(line, start) ? ' ' : '';
  const text = isKnown ? guess + space : REPLACEMENT_CHARACTER;
  return { start, end, text, guess: guess + space, doubt, hasLostBytes: loss !== undefined };
}

/** The ways to read one more byte. */
function continuations(sofar: Spelling, line: string, start: number, table: ByteTable): Spelling[] {
  const add = (
    bytes: number[],
    length: number,
    doubt: number,
    loss?: Spelling['loss'],
  ): Spelling[] =>
    bytes.map((byte) => ({
      bytes: [...sofar.bytes, byte],
      end: sofar.end + length,
      doubt: sofar.doubt + doubt,
      loss: sofar.loss === 'marked' ? 'marked' : (loss ?? sofar.loss),
    }));
  const bytesOf = (characters: string): number[] =>
    [...characters].map((character) => table.bytes[character.charCodeAt(0)]!).filter(isFollower);
  const undefinedBytes = table.undefinedBytes.filter(isFollower);
  const noBreakSpace = table.characters[NO_BREAK_SPACE] === '\u00a0' ? [NO_BREAK_SPACE] : [];
  const next = line[sofar.end] ?? '';
  const isWholeSoFar = sofar.end - start === sofar.bytes.length && !sofar.loss;
  return [
    ...add(bytesOf(next), 1, 0),
    ...(next === ' ' ? add(noBreakSpace, 1, DOUBT.space) : []),
    ...(next === REPLACEMENT_CHARACTER ? add(undefinedBytes, 1, DOUBT.replacement, 'marked') : []),
    ...(next === '?' ? add(undefinedBytes, 1, DOUBT.questionMark, 'marked') : []),
    ...(next === '"' ? add(bytesOf('“”„'), 1, DOUBT.straightQuote, 'unmarked') : []),
    ...(next === "'" ? add(bytesOf('‘’'), 1, DOUBT.straightQuote, 'unmarked') : []),
    ...(isWholeSoFar
      ? add([...undefinedBytes, ...noBreakSpace], 0, DOUBT.nothing, 'unmarked')
      : []),
  ];
}

function lookBack(line: string, start: number): string {
  return line.slice(Math.max(0, start - 8), start);
}

function sharesItsSpace(line: string, start: number): boolean {
  const before = lookBack(line, start);
  const after = line.slice(start + 2, start + 8);
  if (!/^[\p{L}\d]/u.test(after)) return false;
  if (WORD_BEFORE_A_GRAVE.test(before)) return true;
  return /(?:^|[\s(>"]|qu(?:'|â€™))$/.test(before) && !WORD_AFTER_A_GRAVE.test(after);
}
