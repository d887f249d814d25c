// The escapes from which dialects put their own together.

/** Text, or a byte, or nothing where the escape is malformed. */
export type Reading = string | number | undefined;

interface LongEscape {
  /** Sticky. It matches after the backslash, and its first group goes to `read`. */
  pattern: RegExp;
  read(digits: string): Reading;
}

export interface Escapes {
  /** What starts an escape, where that is not a backslash. */
  mark?: string;
  /** The mark does not keep a quote after it from closing the literal. */
  isTransparent?: boolean;
  /** The characters that make an escape alone: `n` for a line feed, `"` for itself. */
  short: string;
  /** Those of `short` that are read but not written, as few readers know them. */
  unwritten?: string;
  long?: readonly LongEscape[];
  /**
   * What a backslash before any other character is. By default an error; `lenient` is one that
   * compilers let pass as typed.
   */
  others?: 'ordinary' | 'dropped' | 'lenient';
  /** Before a line break, a backslash joins the lines; `trimming` drops the space after it too. */
  continuesLines?: 'plainly' | 'trimming';
  /** Writes any character by its number, if it can. */
  spell?(codePoint: number): string | undefined;
  /** Ends a number that a digit follows, where numbers have no fixed length. */
  terminator?: string;
}

export function markOf({ mark }: Escapes): string {
  return mark ?? '\\';
}

/** Any other short escape stands for its own character. */
export const SHORT_VALUES: Readonly<Record<string, string>> = {
  0: '\0',
  a: '\x07',
  b: '\b',
  t: '\t',
  n: '\n',
  v: '\v',
  f: '\f',
  r: '\r',
  e: '\x1b',
  E: '\x1b',
  s: ' ',
  d: '\x7f',
  Z: '\x1a',
  N: '\x85',
  _: '\xa0',
  L: '\u2028',
  P: '\u2029',
};

export function isSurrogate(codePoint: number): boolean {
  return codePoint >= 0xd800 && codePoint <= 0xdfff;
}

/** What a number stands for. */
type Meaning = (number: number) => Reading;

export const asByte: Meaning = (number) => (number <= 0xff ? number : undefined);
export const asLowByte: Meaning = (number) => number & 0xff;
export const asCodePoint: Meaning = (number) =>
  number <= 0x10ffff ? String.fromCodePoint(number) : undefined;
export const asScalar: Meaning = (number) =>
  isSurrogate(number) ? undefined : asCodePoint(number);

export function hexEscape(pattern: RegExp, meaning: Meaning): LongEscape {
  return {
    pattern: new RegExp(pattern.source.replaceAll('H', '[0-9a-fA-F]'), 'y'),
    read: (digits) => meaning(parseInt(digits.replaceAll('_', ''), 16)),
  };
}

export function octalEscape(meaning: Meaning, pattern: RegExp = /([0-7]{1,3})/y): LongEscape {
  return { pattern, read: (digits) => meaning(parseInt(digits, 8)) };
}

/** `\u` with four digits and `\U` with eight. */
export function unicodeEscapes(meaning: Meaning): LongEscape[] {
  return [hexEscape(/u(H{4})/, meaning), hexEscape(/U(H{8})/, meaning)];
}

export function hex(number: number, width: number): string {
  return number.toString(16).padStart(width, '0');
}

function spellByte(byte: number): string {
  return `\\x${hex(byte, 2)}`;
}

/** Always three digits, so that a digit after it stays apart. */
export function spellOctal(byte: number): string {
  return `\\${byte.toString(8).padStart(3, '0')}`;
}

/** `\u` escapes, two for a character beyond U+FFFF. */
export function spellUnits(codePoint: number): string {
  if (codePoint <= 0xffff) return `\\u${hex(codePoint, 4)}`;
  const pair = String.fromCodePoint(codePoint);
  return spellUnits(pair.charCodeAt(0)) + spellUnits(pair.charCodeAt(1));
}

/** `\u`, or `\U` beyond U+FFFF. */
export function spellCodePoint(codePoint: number): string {
  return codePoint <= 0xffff ? spellUnits(codePoint) : `\\U${hex(codePoint, 8)}`;
}

export function spellScalar(codePoint: number): string | undefined {
  return isSurrogate(codePoint) ? undefined : spellCodePoint(codePoint);
}

export function spellBraced(codePoint: number): string | undefined {
  return isSurrogate(codePoint) ? undefined : `\\u{${hex(codePoint, 1)}}`;
}

export function utf8Of(codePoint: number): number[] {
  if (codePoint < 0x80) return [codePoint];
  const trailing = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
  const bytes = [((0xff80 >> trailing) & 0xff) | (codePoint >> (6 * trailing))];
  for (let i = trailing - 1; i >= 0; i--) bytes.push(0x80 | ((codePoint >> (6 * i)) & 0x3f));
  return bytes;
}

export function spellUtf8(codePoint: number, spell = spellByte): string | undefined {
  return isSurrogate(codePoint) ? undefined : utf8Of(codePoint).map(spell).join('');
}

/** In a value of bytes, one that is no part of UTF-8 is kept as a lone surrogate this far up. */
export const STRAY_BYTE_BASE = 0xdc00;

export function spellBytes(codePoint: number): string | undefined {
  const byte = codePoint - STRAY_BYTE_BASE;
  return byte >= 0x80 && byte <= 0xff ? spellByte(byte) : spellUtf8(codePoint);
}

/** `\x` for ASCII, where a byte is a character, and `spell` for the rest. */
export function asciiAsByte(spell: NonNullable<Escapes['spell']>): Escapes['spell'] {
  return (codePoint) => (codePoint < 0x80 ? spellByte(codePoint) : spell(codePoint));
}

/** `\cA` and its like: the control character that a letter names. */
export function controlNamed(letter: string): number {
  return letter.toUpperCase().charCodeAt(0) ^ 0x40;
}

/** Where a backslash is no escape, yet keeps the quote after it from closing the literal. */
export const NO_ESCAPES: Escapes = { short: '', others: 'ordinary' };

/** Many compilers reject these where they are typed, since they can disguise code. */
export const DIRECTION_CONTROL = /[\u202a-\u202e\u2066-\u2069]/;
