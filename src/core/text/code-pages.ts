import { loadIconv } from '../on-first-use';

export interface Encoding {
  /** The id by which VS Code and the code-page library know it: "windows1252". */
  id: string;
  /** The name to show: "Windows-1252". */
  label: string;
}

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

export function findEncoding(name: string): Encoding | undefined {
  const id = name.toLowerCase().replace(/[^a-z0-9]/g, '');
  return loadIconv().encodingExists(id) ? { id, label: name } : undefined;
}

export function canEncode(text: string, { id }: Encoding): boolean {
  const iconv = loadIconv();
  return iconv.decode(iconv.encode(text, id), id, { stripBOM: false }) === text;
}

/** Refuses text that the encoding cannot hold, naming the character and giving its offset. */
export function encode(text: string, { id }: Encoding): Uint8Array {
  return loadIconv().encode(text, id);
}

/** Refuses bytes that are not valid, naming the byte; the refusal's offset counts bytes. A BOM stays. */
export function decode(bytes: Uint8Array, { id }: Encoding): string {
  return loadIconv().decode(bytes, id, { stripBOM: false });
}
