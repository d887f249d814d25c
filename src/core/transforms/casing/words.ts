// The words of a text as the case transforms see them, each with its neighbours.
import { onFirstUse } from '../../text/on-first-use';
import type { Span } from '../../text/edits';
import { unitAt } from '../../text/units';
import { VERBATIM } from '../prose/verbatim';

export interface Word {
  start: number;
  /** As masked: letters, digits, marks and inner apostrophes, or stand-ins for what is verbatim. */
  text: string;
  /** In lower case, for the word lists. */
  key: string;
  /** ASCII letters of which only the first may be a capital, after a space and before a space, a comma or a dot. */
  isPlain: boolean;
  /** What lies between it and the word before, or the start. */
  before: string;
  /** What lies between it and the next word, or the end. */
  after: string;
  previous: Word | undefined;
  next: Word | undefined;
}

/** V8 overflows its stack on a long repeat of a group, so a word is read in pieces. */
const PIECE = 999;
/** A word sees this many neighbours on each side. Holding them all would fill the memory. */
const REACH = 3;

const patterns = onFirstUse(() => {
  const inside = String.raw`[\p{L}\p{M}\p{N}${VERBATIM}\u00ad\u2060\p{Join_Control}]|['’](?=\p{L})|·(?=[lL])`;
  return {
    word: new RegExp(String.raw`[\p{L}\p{N}${VERBATIM}](?:${inside}){0,${PIECE}}`, 'gu'),
    rest: new RegExp(`(?:${inside}){1,${PIECE}}`, 'uy'),
  };
});

function isSmallLetter(unit: number): boolean {
  return unit >= 0x61 && unit <= 0x7a;
}

/** Most words are plain, and then much quicker to find. Gives 0 for others. */
function endOfPlainWord(masked: string, start: number): number {
  let end = isSmallLetter(unitAt(masked, start) | 0x20) ? start + 1 : start;
  while (end < masked.length && isSmallLetter(unitAt(masked, end))) end++;
  const next = end < masked.length ? masked[end] : ' ';
  return end > start && (next === ' ' || next === ',' || next === '.') ? end : 0;
}

function findWord(masked: string, from: number): Span | undefined {
  const { word, rest } = patterns();
  word.lastIndex = from;
  const start = word.exec(masked)?.index;
  if (start === undefined) return undefined;
  let end = (rest.lastIndex = word.lastIndex);
  while (end - start > PIECE && rest.test(masked)) end = rest.lastIndex;
  return { start, end };
}

function readWord(masked: string, previous: Word | undefined): Word | undefined {
  const from = previous ? previous.start + previous.text.length : 0;
  if (from === masked.length) return undefined;
  const gap = masked[from] === ' ' ? ' ' : '';
  const start = from + gap.length;
  const end = endOfPlainWord(masked, start);
  if (end > 0) return linkWord(previous, gap, start, masked.slice(start, end), true);
  const span = findWord(masked, from);
  const before = masked.slice(from, span?.start);
  if (span)
    return linkWord(previous, before, span.start, masked.slice(span.start, span.end), false);
  if (previous) previous.after = before;
  return undefined;
}

function linkWord(
  previous: Word | undefined,
  before: string,
  start: number,
  text: string,
  isPlain: boolean,
): Word {
  const key = isPlain && isSmallLetter(unitAt(text, 0)) ? text : text.toLowerCase();
  const word = { start, text, key, isPlain, before, after: '', previous, next: undefined };
  if (previous) {
    previous.after = before;
    previous.next = word;
  }
  return word;
}

export function firstWord(masked: string): Word | undefined {
  const word = readWord(masked, undefined);
  if (word) readWord(masked, word);
  return word;
}

/** The words in order, in batches, so that a text of any length fits in memory. */
export function* wordBatches(masked: string): Generator<Word[]> {
  let batch: Word[] = [];
  for (let word = readWord(masked, undefined); word; word = word.next) {
    readWord(masked, word);
    if (batch.push(word) < PIECE && word.next) continue;
    yield batch;
    forgetBefore(word);
    batch = [];
  }
}

/** Respells each word of `text`, in order. What its mask hides stays as it is. */
export function respellWords(text: string, masked: string, spell: (word: Word) => string): string {
  let word = readWord(masked, undefined);
  let ahead = word;
  for (let i = 0; i < REACH; i++) ahead &&= readWord(masked, ahead);
  let result = '';
  let done = 0;
  for (; word; word = word.next) {
    ahead &&= readWord(masked, ahead);
    const spelled = spell(word);
    if (spelled !== word.text) {
      result +=
        text.slice(done, word.start) + (word.isPlain ? spelled : unmask(spelled, word, text));
      done = word.start + word.text.length;
    }
    forgetBefore(word.previous?.previous);
  }
  return result + text.slice(done);
}

function forgetBefore(word: Word | undefined): void {
  if (word?.previous) word.previous = word.previous.next = undefined;
}

function unmask(spelled: string, word: Word, text: string): string {
  if (!spelled.includes(VERBATIM)) return spelled;
  let at = -1;
  return spelled.replaceAll(
    VERBATIM,
    () => text[word.start + (at = word.text.indexOf(VERBATIM, at + 1))]!,
  );
}

const SPACE = /^[\s*_\u0002]+$/;

/** The word before, if only space and emphasis lie between. */
export function wordBefore(word: Word | undefined): Word | undefined {
  return word && (word.before === ' ' || SPACE.test(word.before)) ? word.previous : undefined;
}

/** The word after, if only space and emphasis lie between. */
export function wordAfter(word: Word | undefined): Word | undefined {
  return word && (word.after === ' ' || SPACE.test(word.after)) ? word.next : undefined;
}

/** For any letter of "e.g." or "a.k.a.", all of them, as far as a word sees. */
export function dottedLetters(word: Word): string {
  let letters = word.key;
  for (let each = word; each.before === '.' && each.previous; each = each.previous)
    letters = each.previous.key + letters;
  for (let each = word; each.after === '.' && each.next; each = each.next) letters += each.next.key;
  return letters === word.key ? '' : letters;
}

export function isHyphen(gap: string): boolean {
  return gap === '-' || gap === '\u2010' || gap === '\u2011';
}
