// How a text is cut up for the models of single languages, both to train them and to ask them.
import { onFirstUse } from '../../text/on-first-use';

/** A word, with the punctuation outside ASCII that clings to it: in garbled text that is a letter. */
export const TOKEN = /[A-Za-z\x80-\x9f\xa1-\uffff]+/g;
/** Stands before and after each token. */
export const BOUNDARY = 0x20;
export const KEY_BITS = 26;
/** What a character costs in a language that has never shown it. */
export const UNSEEN_BITS = 21;

/** No code page has a letter with two cases beyond this. */
const END_OF_CASES = 0x2000;
/** Code pages hold the second of each pair in place of the first. */
const SPELLINGS = ['İi', 'șş', 'Șş', 'țţ', 'Țţ', '\u06cc\u064a'];

/** The small letter of each unit that has one. */
export const loadSmallLetters = onFirstUse(() => {
  const small = new Uint16Array(0x10000).map((_, unit) =>
    unit < END_OF_CASES ? String.fromCharCode(unit).toLowerCase().charCodeAt(0) : unit,
  );
  for (const pair of SPELLINGS) small[pair.charCodeAt(0)] = pair.charCodeAt(1);
  return small;
});

/** The hash of up to three units, the last of a shorter gram being `third` and the others 0. */
export function gramKey(first: number, second: number, third: number): number {
  const mixed = Math.imul(Math.imul(first, 0x2c1b3c6d) ^ second, 0x297a2d39);
  return Math.imul(mixed ^ (mixed >>> 15) ^ third, 0x9e3779b1) >>> (32 - KEY_BITS);
}
