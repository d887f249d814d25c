// Backslash escapes, as against the backslashes of paths, patterns and TeX.
import { cStyle } from '../../../languages/dialects/c-style';
import { readContent } from '../../../languages/literals/reading/read';
import type { Layer } from './layer';

const BY_NUMBER = /^(?:u[\da-f]{4}|u\{|U[\da-f]{8}|x[\da-f]{2}|[23][0-7]{2}\\|0?33\[|e\[)/i;
const ESCAPE = /\\(?=([^]{0,12}))[^]/g;
/** What follows a backslash in `src\test`, `\\server` and `\newpage`. */
const COULD_BE_NAME = /^(?:r(?!\\n)|[abfv\d]|n[aeiou]|t[aeiouhrwy]|t(?:mp|ls|cp|s)|npm|x(?:86|64))/;
const PATH = /^(?:[A-Za-z]:|\.\.?|%\w+%)\\(?!\\)|^\\\\[\w.$-]+\\\w|\s[A-Za-z]:\\\w/;
const FILE_NAME = /^(?=.*(?:[-_]|\.\w|\\r(?!\\n)))[\w.@\\-]{1,260}$/;
/** No folder has so long a name. */
const WRAPPED_DATA = /^[\w+/-]{60,}(?:\\r)?\\n/;
/** Prose that speaks of an escape. */
const MENTION = /`(?:\\\w){1,2}`/g;
const TEX_COMMAND = /^[a-z]+[{[]/;
const QUOTED = /^"[^"]*"$/;

export const backslashLayer: Layer = {
  name: 'Backslash',
  peel(outer) {
    if (!outer.includes('\\') || PATH.test(outer)) return undefined;
    const unescaped = outer.replace(/\\[^]/g, '');
    const isQuoted = QUOTED.test(unescaped);
    const text = isQuoted ? outer.slice(1, -1) : outer;
    // Quotes that are not escaped belong to code, whose literals need their `\n`.
    if (!hasTellingEscape(text, !isQuoted && unescaped.includes('"'))) return undefined;
    let isWhole = true;
    const read = readContent(text, cStyle.formOf('"'), {
      isLoose: true,
      strayByte: (byte) => (byte >= 0xa0 ? String.fromCharCode(byte) : undefined),
      onLeft: () => (isWhole = false),
    });
    return isWhole ? read : undefined;
  },
};

function hasTellingEscape(text: string, isCode: boolean): boolean {
  if (WRAPPED_DATA.test(text)) return true;
  const isFileName = FILE_NAME.test(text);
  const hasWords = / /.test(text);
  for (const [, next = ''] of text.replace(MENTION, '').matchAll(ESCAPE)) {
    if (BY_NUMBER.test(next) && !/^x(?:86|64)(?!\\x)/.test(next)) return true;
    if (isCode || TEX_COMMAND.test(next) || (isFileName && !next.startsWith('\\'))) continue;
    if (!COULD_BE_NAME.test(next) || (hasWords && next.startsWith('n'))) return true;
  }
  return false;
}
