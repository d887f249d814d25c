// The one place where a file's bytes become text.
import { decode, encode, type Encoding, findEncoding, UTF_8 } from './code-pages';
import { TransformError } from '../text/transform-error';
import {
  hasEarlyZero,
  isBinaryData,
  isBinaryInWideUnits,
  SAMPLE_BYTES,
  unmarkedUtf16,
} from './sniff';

const BOM = '\ufeff';

/** UTF-32 comes first: its little-endian mark starts with UTF-16's. */
const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ['utf32le', [0xff, 0xfe, 0, 0]],
  ['utf32be', [0, 0, 0xfe, 0xff]],
  ['utf8', [0xef, 0xbb, 0xbf]],
  ['utf16le', [0xff, 0xfe]],
  ['utf16be', [0xfe, 0xff]],
];

export interface TextFile {
  kind: 'text';
  /** Without the byte-order mark. */
  text: string;
  encoding: Encoding;
  hasBom: boolean;
}

export interface InvalidFile {
  kind: 'invalid';
  encoding: Encoding;
  hasBom: boolean;
  reason: string;
  /** Of the first byte that is not valid. */
  offset: number;
}

type DecodedFile = TextFile | InvalidFile | { kind: 'binary' };

/** As in VS Code, a byte-order mark or the zero bytes of UTF-16 overrule the expected encoding. */
export function decodeFile(bytes: Uint8Array, expected: Encoding = UTF_8): DecodedFile {
  if (markedEncoding(bytes)) return decodeAs(bytes, expected);
  if (/^utf(16|32)/.test(expected.id))
    return isBinaryInWideUnits(bytes, expected) ? { kind: 'binary' } : decodeAs(bytes, expected);
  const utf16 = unmarkedUtf16(bytes.subarray(0, SAMPLE_BYTES));
  const file = utf16 && decodeAs(bytes, utf16);
  if (file?.kind === 'text') return file;
  return hasEarlyZero(bytes) || isBinaryData(bytes)
    ? { kind: 'binary' }
    : decodeAs(bytes, expected);
}

/** For bytes that are known to be text. Only a byte-order mark overrules the expected encoding. */
export function decodeAs(bytes: Uint8Array, expected: Encoding): TextFile | InvalidFile {
  const marked = markedEncoding(bytes);
  const encoding = marked ?? expected;
  const hasBom = marked !== undefined;
  try {
    const text = decode(bytes, encoding).slice(hasBom ? BOM.length : 0);
    return { kind: 'text', text, encoding, hasBom };
  } catch (error) {
    if (!(error instanceof TransformError)) throw error;
    return { kind: 'invalid', encoding, hasBom, reason: error.message, offset: error.offset! };
  }
}

/** Whether the first `SAMPLE_BYTES` of a file already show that it is not text. */
export function startsAsBinary(sample: Uint8Array): boolean {
  return hasEarlyZero(sample) && !markedEncoding(sample) && !unmarkedUtf16(sample);
}

export function encodeFile({ text, encoding, hasBom }: TextFile): Uint8Array {
  return encode(hasBom ? BOM + text : text, encoding);
}

function markedEncoding(bytes: Uint8Array): Encoding | undefined {
  const found = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte));
  return found && findEncoding(found[0]);
}
