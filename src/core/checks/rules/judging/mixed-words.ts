// Cuts a line into the words in which two scripts meet.
import { onFirstUse } from '../../../text/on-first-use';
import { type Script, scriptOf, scriptsInUse } from './letter-twins';
import type { Stretch } from './stretches';

const LATIN = 'A-Za-z\\u00c0-\\u024f';
const GREEK = '\\u0370-\\u03ff';
const CYRILLIC_OR_ARMENIAN = '\\u0400-\\u0586';
const RARE_WITH_CASE =
  '\\u10d0-\\u10ff\\u13a0-\\u13f5\\u1d26\\u1f00-\\u1ffc\\u2c80-\\u2ce3\\ua647\\uab70-\\uabbf';
const WITHOUT_CASE = '\\u05d0-\\u16ea\\u2d30-\\u2d67\\ua4d0-\\ua6e5';

const beside = (letters: string, neighbours: string): string =>
  `[${letters}](?:(?=[${neighbours}])|(?<=[${neighbours}].))`;
/** Hebrew, Arabic and the like join their small words to Latin ones, so an edge does not count. */
const INSIDE_LATIN_WORD = `[${WITHOUT_CASE}](?=[a-z])(?<=[A-Za-z].)`;

/** A letter that touches a letter of another script. Few honest lines have one. */
export const MEETING_OF_SCRIPTS = new RegExp(
  [
    beside(GREEK + CYRILLIC_OR_ARMENIAN + RARE_WITH_CASE, LATIN),
    beside(GREEK, CYRILLIC_OR_ARMENIAN),
    INSIDE_LATIN_WORD,
  ].join('|'),
);

/** Where that pattern matches, letters of two of these sets are neighbours. */
export const SCRIPTS_THAT_MEET = [
  LATIN,
  GREEK,
  CYRILLIC_OR_ARMENIAN + RARE_WITH_CASE + WITHOUT_CASE,
].map((letters) => new RegExp(`[${letters}]`));

/** Latin letters that touch a word without being part of it. */
const syntax = onFirstUse(() => {
  const escape = /\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8}|x[\da-fA-F]{2}|[cfpP][A-Z]|[A-Za-z])/;
  const percentEscape = /%[\dA-F]{2}/;
  const formatSpecifier = /%(?:\(\w{1,40}\))?[-+#'^_*.$\d]{0,12}(?:hh?|ll?|[LjztEO])?[A-Za-z]/;
  const mnemonic = /[_&~][A-Za-z](?![A-Za-z])/;
  const letterRange = /[aA]-[fFzZ]/;
  const yesOrNo = /\[[-+01]{0,2}(?:yY|Yy|nN|Nn)|(?:yY|Yy|nN|Nn)\]/;
  const timesSign = /(?<=\p{Lu})[x\u0445](?=\p{Lu})/u;
  const kinds = [escape, percentEscape, formatSpecifier, mnemonic, letterRange, yesOrNo, timesSign];
  return new RegExp(kinds.map(({ source }) => source).join('|'), 'gu');
});

const patterns = onFirstUse(() => ({
  word: new RegExp(`(?:[\\p{LC}\\u0300-\\u036f]|${INSIDE_LATIN_WORD}){1,100}`, 'gu'),
  /** `файлName`, `XMLФайл` and `PDFфайл` are each two words. */
  changeOfCase: /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|(?<=\p{Lu}{2})(?=\p{Ll})/gu,
}));

export interface MixedWord {
  text: string;
  start: number;
  /** Those that its line is plainly written in. */
  scriptsInUse: ReadonlySet<Script>;
}

export function* mixedWords(stretch: Stretch): Iterable<MixedWord> {
  const prose = stretch.text.replace(syntax(), (found) => ' '.repeat(found.length));
  if (!MEETING_OF_SCRIPTS.test(prose)) return;
  const used = scriptsInUse(prose);
  for (const { 0: word, index } of prose.matchAll(patterns().word)) {
    if (!MEETING_OF_SCRIPTS.test(word)) continue;
    let start = 0;
    for (const end of [...seamsOf(word, used), word.length]) {
      const text = word.slice(start, end);
      if (MEETING_OF_SCRIPTS.test(text))
        yield { text, start: stretch.start + index + start, scriptsInUse: used };
      start = end;
    }
  }
}

/** Where case and script change together, unless one script is nowhere else: `іPhone` is one word. */
function* seamsOf(word: string, used: ReadonlySet<Script>): Iterable<number> {
  const isAtHome = (script?: Script): boolean =>
    script === 'Latin' || script === 'Greek' || (script !== undefined && used.has(script));
  for (const { index } of word.matchAll(patterns().changeOfCase)) {
    const [before, after] = [scriptOf(word[index - 1]!), scriptOf(word[index]!)];
    if (before !== after && isAtHome(before) && isAtHome(after)) yield index;
  }
}
