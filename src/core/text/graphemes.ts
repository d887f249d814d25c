// A "character", for people, is a grapheme cluster: a letter with its marks, a flag, a whole emoji.
import { loadGraphemeSegmenter } from './on-first-use';

/** Below U+0300, where the combining marks start, only CR joins its neighbour. */
const MAY_JOIN = /[\r\u0300-\uffff]/;

/** CRLF is one grapheme. */
export function graphemes(text: string): string[] {
  return MAY_JOIN.test(text) ? loadGraphemeSegmenter().collectGraphemes(text) : text.split('');
}

/** As `graphemes`, without holding them all at once. */
export function eachGrapheme(text: string): Iterable<string> {
  return MAY_JOIN.test(text) ? loadGraphemeSegmenter().splitGraphemes(text) : text;
}

export function countGraphemes(text: string): number {
  return MAY_JOIN.test(text) ? loadGraphemeSegmenter().countGraphemes(text) : text.length;
}
