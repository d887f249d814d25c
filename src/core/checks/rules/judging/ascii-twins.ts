/** Punctuation that word processors and input methods write in place of ASCII. */
const TWINS: Record<string, string> = {
  "'": '\u2018\u2019\u201a\u201b\u2032\u00b4',
  '"': '\u201c\u201d\u201e\u201f\u2033',
  '-': '\u2010\u2011\u2012\u2013\u2014\u2015\u2212',
  '...': '\u2026',
  '.': '\u2024\u3002',
  ',': '\u3001',
  ';': '\u037e',
  ':': '\u2236\ua789',
  '!': '\u01c3',
  '/': '\u2044\u2215',
  '*': '\u2217',
  '|': '\u2223',
  '^': '\u02c6',
  '~': '\u02dc\u223c',
  '[': '\u3010',
  ']': '\u3011',
};
const FULL_WIDTH_SHIFT = 0xfee0;

/** The low line is left out: like the letters and digits, its full-width form is at home in names. */
const PUNCTUATION = '!"#$%&\'()*+,-./:;<=>?@[\\]^`{|}~';

/** From each such character to the ASCII that it looks like. */
export const ASCII_TWINS: ReadonlyMap<string, string> = new Map([
  ...Object.entries(TWINS).flatMap(([ascii, twins]) =>
    Array.from(twins, (twin) => [twin, ascii] as const),
  ),
  ...Array.from(
    PUNCTUATION,
    (ascii) => [String.fromCharCode(ascii.charCodeAt(0) + FULL_WIDTH_SHIFT), ascii] as const,
  ),
]);
