// What bytes with no byte-order mark appear to be.
import { type Encoding, findEncoding } from './code-pages';

export const SAMPLE_BYTES = 8000;
const EARLY_BYTES = 512;

const ESCAPE = 0x1b;
const END_OF_DOS_FILE = 0x1a;
const PDF_SIGNATURE = '%PDF-';
const LAST_CODE_POINT = 0x10ffff;

const isAsciiText = (code: number): boolean =>
  (code >= 0x20 && code < 0x7f) || (code >= 0x09 && code <= 0x0d);
const isControl = (code: number): boolean =>
  code < 0x20 && !isAsciiText(code) && code !== ESCAPE && code !== END_OF_DOS_FILE;
const IS_CONTROL = new Uint8Array(0x100).map((_, byte) => Number(isControl(byte)));
const isPrivateUse = (code: number): boolean => code >= 0xe000 && code <= 0xf8ff;

/** VS Code's own test for a binary file. It opens one with a later zero byte as text. */
export function hasEarlyZero(bytes: Uint8Array): boolean {
  return bytes.subarray(0, EARLY_BYTES).includes(0);
}

/** Knows the binary files that have no zero byte near the start. */
export function isBinaryData(bytes: Uint8Array): boolean {
  if (isPdf(bytes)) return true;
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  let controls = 0;
  for (let i = 0, { length } = sample; i < length; i++) controls += IS_CONTROL[sample[i]!]!;
  // A tenth of compressed data is control characters.
  const looksLikeData = controls > Math.max(1, sample.length / 30) || bytes.includes(0);
  return looksLikeData && !isUtf8(bytes);
}

/** For a file that is expected in UTF-16 or UTF-32, where single zero bytes mean nothing. */
export function isBinaryInWideUnits(bytes: Uint8Array, { id }: Encoding): boolean {
  if (isPdf(bytes)) return true;
  if (!hasEarlyZero(bytes) && !isBinaryData(bytes)) return false;
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const view = new DataView(sample.buffer, sample.byteOffset, sample.length);
  const [size, isLittleEndian] = [id.startsWith('utf16') ? 2 : 4, id.endsWith('le')];
  let odd = 0;
  for (let at = 0; at + size <= sample.length; at += size) {
    const unit = view[size === 2 ? 'getUint16' : 'getUint32'](at, isLittleEndian);
    if (unit === 0 && at < EARLY_BYTES) return true;
    if (isControl(unit) || isPrivateUse(unit) || unit > LAST_CODE_POINT) odd++;
  }
  // Read as UTF-16, a tenth of compressed data is private-use characters.
  return odd > Math.max(1, sample.length / size / 20);
}

function isPdf(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, PDF_SIGNATURE.length)) === PDF_SIGNATURE;
}

/** In UTF-16 text, a zero byte is mostly the upper half of an ASCII character. */
export function unmarkedUtf16(sample: Uint8Array): Encoding | undefined {
  if (!sample.includes(0)) return undefined;
  const view = new DataView(sample.buffer, sample.byteOffset, sample.length);
  const readsAsText = (littleEndian: boolean): boolean => {
    const units = sample.length >> 1;
    let [ascii, pairs] = [0, 0];
    for (let index = 0; index < units; index++) {
      const unit = view.getUint16(2 * index, littleEndian);
      if (isControl(unit)) return false;
      if (isAsciiText(unit)) ascii++;
      if (isTwoAsciiBytes(unit)) pairs++;
    }
    return ascii / units > 0.1 && pairs / units < 1 / 3;
  };
  if (readsAsText(true)) return findEncoding('utf16le');
  return readsAsText(false) ? findEncoding('utf16be') : undefined;
}

/** What most units are when ASCII with zero bytes between its fields is mistaken for UTF-16. */
function isTwoAsciiBytes(unit: number): boolean {
  const low = unit & 0xff;
  return isAsciiText(unit >> 8) && (low === 0 || isAsciiText(low));
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
