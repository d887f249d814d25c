// The one place where a file's bytes become text.
import { decode, encode, type Encoding, findEncoding, UTF_8 } from '../text/code-pages';
import { TransformError } from '../transform-error';

const BOM = '\ufeff';
const SAMPLE_BYTES = 8000;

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

export type DecodedFile =
  TextFile | { kind: 'binary' } | { kind: 'invalid'; encoding: Encoding; reason: string };

/** As in VS Code, a byte-order mark or the zero bytes of UTF-16 overrule the expected encoding. */
export function decodeFile(bytes: Uint8Array, expected: Encoding = UTF_8): DecodedFile {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) =>
    mark.every((byte, index) => bytes[index] === byte),
  )?.[0];
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const needsGuess = marked === undefined && !/^utf(16|32)/.test(expected.id) && sample.includes(0);
  const evident = needsGuess ? unmarkedUtf16(sample) : marked;
  if (needsGuess && evident === undefined) return { kind: 'binary' };
  const encoding = evident === undefined ? expected : findEncoding(evident)!;
  try {
    const text = decode(bytes, encoding);
    return {
      kind: 'text',
      text: marked ? text.slice(BOM.length) : text,
      encoding,
      hasBom: marked !== undefined,
    };
  } catch (error) {
    if (!(error instanceof TransformError)) throw error;
    return needsGuess ? { kind: 'binary' } : { kind: 'invalid', encoding, reason: error.message };
  }
}

export function encodeFile({ text, encoding, hasBom }: TextFile): Uint8Array {
  return encode(hasBom ? BOM + text : text, encoding);
}

/** In UTF-16 text, a zero byte is mostly the upper half of a printable ASCII character. */
function unmarkedUtf16(sample: Uint8Array): string | undefined {
  const view = new DataView(sample.buffer, sample.byteOffset, sample.length);
  const readsAsText = (littleEndian: boolean): boolean => {
    const units = Array.from({ length: sample.length >> 1 }, (_, index) =>
      view.getUint16(2 * index, littleEndian),
    );
    const isControl = (unit: number): boolean => unit < 0x20 && (unit < 0x09 || unit > 0x0d);
    return !units.some(isControl) && units.filter((unit) => unit < 0x7f).length * 10 > units.length;
  };
  if (readsAsText(true)) return 'utf16le';
  return readsAsText(false) ? 'utf16be' : undefined;
}
