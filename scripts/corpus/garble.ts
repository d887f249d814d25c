// Garbles real text as the wrong decoder does, for training and for the benchmarks.
import iconv from 'iconv-lite';
import { readTranslations, type Split } from './read';

const EVERY_BYTE = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
const EAST_ASIAN = /^(?:gbk|big5|shift_?jis|euc)/i;
const tables = new Map<string, string>();

/** As browsers do with a single-byte page: an undefined byte becomes the Latin-1 character. */
export function decodeLeniently(bytes: Uint8Array, page: string): string {
  if (EAST_ASIAN.test(page)) return iconv.decode(bytes, page);
  if (!tables.has(page))
    tables.set(
      page,
      iconv.decode(EVERY_BYTE, page).replace(/\ufffd/g, (_, byte) => String.fromCharCode(byte)),
    );
  const table = tables.get(page);
  let text = '';
  for (const byte of bytes) text += table[byte];
  return text;
}

const WESTERN = 'fr de es pt pt_BR it sv da nb fi nl ca is';
const CENTRAL = 'pl cs hu hr sk sl ro';
const BALTIC = 'lt lv';

/** The locales whose text is written in each encoding. */
export const WRITERS: Record<string, string> = {
  'Windows-1252': WESTERN,
  'ISO-8859-15': WESTERN,
  CP437: 'fr de es it sv fi',
  CP850: WESTERN,
  MacRoman: WESTERN,
  'Windows-1250': CENTRAL,
  'ISO-8859-2': CENTRAL,
  CP852: CENTRAL,
  'Windows-1251': 'ru uk bg sr be mk',
  'KOI8-R': 'ru bg',
  'KOI8-U': 'uk',
  CP866: 'ru bg',
  'ISO-8859-5': 'ru bg sr',
  'Windows-1253': 'el',
  'ISO-8859-7': 'el',
  'Windows-1254': 'tr',
  'Windows-1257': BALTIC,
  'ISO-8859-13': BALTIC,
  'ISO-8859-4': BALTIC,
  'Windows-1255': 'he',
  'Windows-1256': 'ar',
  'ISO-8859-6': 'ar',
  'Windows-874': 'th',
  GBK: 'zh_CN',
  Big5: 'zh_TW',
  Shift_JIS: 'ja',
  'EUC-JP': 'ja',
  'EUC-KR': 'ko',
};

/** Rarer ones, some of which the product has never heard of. */
export const RARE_WRITERS: Record<string, string> = {
  MacCyrillic: 'ru',
  CP855: 'ru sr',
  CP737: 'el',
  MacGreek: 'el',
  CP857: 'tr',
  MacTurkish: 'tr',
  CP775: BALTIC,
  CP862: 'he',
  MacCentEuro: 'pl cs hu',
  CP860: 'pt',
  CP865: 'da nb',
  CP861: 'is',
  VISCII: 'vi',
  'ISO-8859-3': 'eo',
  RK1048: 'kk',
  'Georgian-PS': 'ka',
};

/** At most `count` items, evenly spaced. */
export function evenly<Item>(items: Item[], count: number): Item[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, i) => items[Math.floor((i * items.length) / count)]);
}

const splits = new Map<Split, Map<string, string[]>>();

/** For each locale that is written in the encoding, up to `count` of the lines that it can hold. */
export function linesIn(encoding: string, split: Split, count: number): string[][] {
  if (!splits.has(split)) splits.set(split, readTranslations(split));
  const locales =
    { ...WRITERS, ...RARE_WRITERS }[encoding]?.split(' ') ??
    'zh_CN zh_TW ja ko ru fr de'.split(' ');
  const fits = (line: string) =>
    !/[\x80-\x9f\ufffd]/.test(line) &&
    iconv.decode(iconv.encode(line, encoding), encoding) === line;
  return locales
    .map((locale) =>
      evenly(evenly(splits.get(split).get(locale) ?? [], 3 * count).filter(fits), count),
    )
    .filter((lines) => lines.length > 0);
}

export function garble(line: string, actual: string, readAs: string): string {
  return decodeLeniently(iconv.encode(line, actual), readAs);
}

/** Some `count` runs of `length` lines, each of one locale and in no order, as a file has them. */
export function blocksIn(
  encoding: string,
  split: Split,
  count: number,
  length: number,
): string[][] {
  const locales = linesIn(encoding, split, count * length);
  return locales.flatMap((lines) => {
    const stride = Math.floor(lines.length / length);
    const starts = evenly([...Array(stride).keys()], Math.ceil(count / locales.length));
    return starts.map((start) => Array.from({ length }, (_, i) => lines[start + i * stride]));
  });
}
