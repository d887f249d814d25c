// What the transforms that spell bytes as text share.
import { decode, encode, type Encoding } from '../../charsets/code-pages';
import { withOffset } from '../../text/lines';
import { quoted } from '../../text/quoted';
import { TransformError } from '../../text/transform-error';
import { type Option, withDefault } from '../../options/option';
import { encoding } from '../../charsets/encoding-option';

const BOM = '\ufeff';
const CHUNK_LENGTH = 8192;

export const encodingOption: Option<Encoding> = withDefault(
  encoding('The encoding of the bytes.'),
  'utf-8',
);

/** Starts with a byte-order mark where the encoding's name asks for one, as "UTF-16" does. */
export function bytesOf(text: string, chosen: Encoding): Uint8Array {
  const bytes = encode(text, chosen);
  return chosen.hasBom ? encode(BOM + text, chosen) : bytes;
}

/** The inverse of `bytesOf`. `refuse` words the refusal, whose offset counts bytes, for its format. */
export function textOf(
  bytes: Uint8Array,
  chosen: Encoding,
  refuse: (message: string, byteIndex: number) => TransformError,
): string {
  try {
    if (!chosen.hasBom) return decode(bytes, chosen);
    const swapped = { ...chosen, id: chosen.id.replace(/le$/, 'be') };
    const isSwapped = encode(BOM, swapped).every((byte, index) => byte === bytes[index]);
    const text = decode(bytes, isSwapped ? swapped : chosen);
    return text.startsWith(BOM) ? text.slice(1) : text;
  } catch (error) {
    throw error instanceof TransformError ? refuse(error.message, error.offset!) : error;
  }
}

export function textIfValid(bytes: Uint8Array, chosen: Encoding): string | undefined {
  try {
    return textOf(bytes, chosen, (message) => new TransformError(message));
  } catch (error) {
    if (error instanceof TransformError) return undefined;
    throw error;
  }
}

/** One character for each byte, with the byte's value as its code. */
export function toByteString(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += CHUNK_LENGTH) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + CHUNK_LENGTH));
  }
  return text;
}

export function fromByteString(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Data on one line keeps the space around it. In wrapped data all space is part of the wrapping. */
export function decodeInPlace(text: string, decodeData: (data: string) => string): string {
  const data = text.trim();
  const start = text.length - text.trimStart().length;
  const decoded = withOffset(start, () => decodeData(data));
  if (/[\r\n]/.test(data)) return decoded;
  return text.slice(0, start) + decoded + text.slice(start + data.length);
}

export function strayCharacter(text: string, offset: number, trouble: string): TransformError {
  const character = String.fromCodePoint(text.codePointAt(offset)!);
  return new TransformError(`${quoted(character)} ${trouble}.`, offset);
}
