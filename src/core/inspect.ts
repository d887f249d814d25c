import { withoutAccents } from './transforms/cleaning/remove-accents';
import { onFirstUse } from './text/on-first-use';
import { caseless } from './text/caseless';
import { countGraphemes, graphemes } from './text/graphemes';
import { findWords } from './text/words';
import { TransformError } from './text/transform-error';

export interface Inspection {
  /** Characters as people count them. */
  graphemes: number;
  codePoints: number;
  utf16Units: number;
  /** A lone surrogate counts as the three bytes of the U+FFFD that would replace it. */
  utf8Bytes: number;
  words: number;
  /** Ignores case, accents, spaces and punctuation. False when nothing else is there. */
  isPalindrome: boolean;
}

// With Hebrew points and Arabic vowel marks, which are optional; Indic vowel signs are not.
const ignoredInPalindromes = onFirstUse(
  () =>
    /[\p{P}\p{White_Space}$+<=>^`|~\u00ad\u200b\u200e\u200f\u2060\ufeff]|[\u0300-\u036f\u0591-\u05c7\u064b-\u0652]/gu,
);

/** Each Hebrew letter that has a form for the end of a word comes right after that form. */
const HEBREW_FINAL = /[\u05da\u05dd\u05df\u05e3\u05e5]/g;

/** Measures a text in each of the ways that "length" can mean. */
export function inspect(text: string): Inspection {
  if (typeof text !== 'string') throw new TransformError('The text must be a string.');
  let codePoints = 0;
  let utf8Bytes = 0;
  for (const character of text) {
    const codePoint = character.codePointAt(0)!;
    codePoints++;
    utf8Bytes += codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  }
  let words = 0;
  for (const found = findWords(text); !found.next().done;) words++;
  return {
    graphemes: countGraphemes(text),
    codePoints,
    utf16Units: text.length,
    utf8Bytes,
    words,
    isPalindrome: isPalindrome(text),
  };
}

function isPalindrome(text: string): boolean {
  const characters = graphemes(
    withoutAccents(caseless(text, 'en'))
      .replace(ignoredInPalindromes(), '')
      .replaceAll('ё', 'е')
      .replace(HEBREW_FINAL, (final) => String.fromCharCode(final.charCodeAt(0) + 1)),
  );
  return characters.length > 0 && characters.every((each, i) => each === characters.at(-1 - i));
}
