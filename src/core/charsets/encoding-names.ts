// From an encoding's name, as people type it, to the one record that stands for it.
import { loadIconv } from '../text/on-first-use';

export interface Encoding {
  /** The id by which VS Code and the code-page library know it: "windows1252". */
  id: string;
  /** The name to show: "Windows-1252". */
  label: string;
  /** The name asks for a byte-order mark. `encode` and `decode` leave that to their caller. */
  hasBom?: boolean;
}

export const UTF_8: Encoding = { id: 'utf8', label: 'UTF-8' };
export const WINDOWS_1252: Encoding = { id: 'windows1252', label: 'Windows-1252' };

export const COMMON_ENCODINGS: readonly string[] = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'ascii',
  'iso-8859-1',
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'cp437',
  'macroman',
  'koi8-r',
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
];

/** Each form of Unicode with its names. The numbers are Windows code pages. */
const UNICODE_FORMS: [Encoding, string[]][] = [
  [UTF_8, ['utf8', 'unicode11utf8', '65001']],
  [{ id: 'utf8', label: 'UTF-8 with BOM', hasBom: true }, ['utf8bom', 'utf8withbom', 'utf8sig']],
  [{ id: 'utf16le', label: 'UTF-16', hasBom: true }, ['utf16']],
  [{ id: 'utf16le', label: 'UTF-16 LE' }, ['utf16le', 'ucs2', 'ucs2le', '1200']],
  [{ id: 'utf16be', label: 'UTF-16 BE' }, ['utf16be', 'ucs2be', '1201']],
  [{ id: 'utf32le', label: 'UTF-32', hasBom: true }, ['utf32', 'ucs4']],
  [{ id: 'utf32le', label: 'UTF-32 LE' }, ['utf32le', 'ucs4le', '12000']],
  [{ id: 'utf32be', label: 'UTF-32 BE' }, ['utf32be', 'ucs4be', '12001']],
];

/** Names that the library lacks, or for which VS Code has another id than the library's. */
const IDS = new Map([
  ['big5', 'cp950'],
  ['cp936', 'gbk'],
  ['cp949', 'euckr'],
  ['gb2312', 'gb2312'],
  ['macintosh', 'macroman'],
  ['maclatin2', 'maccenteuro'],
  ['20127', 'ascii'],
  ['51932', 'eucjp'],
  ['51949', 'euckr'],
  ['54936', 'gb18030'],
]);

const LABELS: Record<string, string> = {
  big5hkscs: 'Big5-HKSCS',
  cp950: 'Big5',
  eucjp: 'EUC-JP',
  euckr: 'EUC-KR',
  georgianacademy: 'Georgian-Academy',
  georgianps: 'Georgian-PS',
  hproman8: 'HP Roman-8',
  maccenteuro: 'Mac Central European',
  shiftjis: 'Shift JIS',
};

export function findEncoding(name: string): Encoding | undefined {
  const key = name
    .toLowerCase()
    .replace(/^x-|:\d{4}$|[\s_.:()-]/g, '')
    .replace(/^(?:codepage|cp|dos|ms|oem|win|windows)(?=\d+$)/, '');
  const unicode = UNICODE_FORMS.find(([, names]) => names.includes(key));
  if (unicode) return unicode[0];
  const id = codePageId(key) ?? codePageId(`cp${key}`);
  return id === undefined ? undefined : { id, label: labelOf(id) };
}

/** Follows the library's aliases to a table of characters. Its hex, base64 and UTF-7 are none. */
function codePageId(key: string): string | undefined {
  if (IDS.has(key)) return IDS.get(key);
  const iconv = loadIconv();
  if (!iconv.encodings) iconv.getCodec('ascii'); // The first call fills in `encodings`.
  const entry: unknown = iconv.encodings![key];
  if (typeof entry === 'string') return codePageId(entry);
  return entry instanceof Object && ('chars' in entry || 'table' in entry) ? key : undefined;
}

function labelOf(id: string): string {
  if (id.startsWith('windows')) return `Windows-${id.slice(7)}`;
  if (id.startsWith('iso8859')) return `ISO 8859-${id.slice(7)}`;
  const label = id.startsWith('mac')
    ? `Mac ${id[3]!.toUpperCase()}${id.slice(4)}`
    : id.toUpperCase().replace(/^(KOI8|TIS|ARMSCII|ISO646)/, '$1-');
  return LABELS[id] ?? label;
}
