// Percent escapes, as against the percent signs of prose, format strings and arithmetic.
import { replaceEach } from '../../../text/replace-each';
import { readPercentEscapes } from '../url';
import { anyOf, type Layer } from './layer';

const UTF_8_SEQUENCE = /%[c-f][\da-f]%[89ab][\da-f]/i;
const UTF_16_UNIT = /%u[\da-f]{4}/i;
/** Encoders escape no letter or digit, unless they escape all. */
const PUNCTUATION = /%(?:0[9ad]|2[\da-f]|3[a-f]|[46]0|[57][b-e])|(?:%[2-7][\da-f]){3}/i;
/** What JavaScript's `escape` and older servers write for a letter of Latin-1. */
const LATIN_1 = /%[89A-F][\dA-F]/g;
const LATIN_1_IN_WORD = /[a-z]%[C-F][\dA-F](?![A-Z])|%[C-F][\dA-F][a-z]{2}/;
/** These pairs are no letters of Latin-1. Where they stand, a URL was cut in a character. */
const SURELY_UTF_8 = /%[C-F][\dA-F]%[89][\dA-F]|%(?:C3|D\d)%[AB]/;
/** As in `%Y%20` and `%PATH%20`. In "50% off" it is only a sign. */
const STRAY = /%(?![\da-f]{2}|u[\da-f]{4}|[\s.,;)]|$)/i;
const LOOKALIKES = anyOf(
  'g',
  // The conversions of printf: `%2d`, `%20s`.
  /(?<![A-Za-z\d]|%[\da-f]{2})%(?:\d[cdef]|\d\dl{0,2}[dfisuxX](?![A-Za-z\d%]))/,
  // A remainder: `i%60`.
  /(?<=(?:^|[^\w%])[a-z)])%\d\d(?![\w%])/,
);

export const urlLayer: Layer = {
  name: 'URL',
  peel(text) {
    if (!text.includes('%')) return undefined;
    const isTidy = !STRAY.test(text);
    const isOneWord = isTidy && !/\s/.test(text.trim());
    const isEvident =
      UTF_8_SEQUENCE.test(text) ||
      UTF_16_UNIT.test(text) ||
      (isTidy && PUNCTUATION.test(text.replace(LOOKALIKES, ''))) ||
      (isOneWord && LATIN_1_IN_WORD.test(text));
    if (!isEvident) return undefined;
    return readPercentEscapes(isOneWord && isLatin1(text) ? asUnits(text) : text);
  },
};

function isLatin1(text: string): boolean {
  if (UTF_16_UNIT.test(text)) return true;
  return (
    !SURELY_UTF_8.test(text) && readPercentEscapes(text.replaceAll('%25', '')).search(LATIN_1) >= 0
  );
}

function asUnits(text: string): string {
  return replaceEach(text, LATIN_1, (byte) => `%u00${byte.slice(1)}`);
}
