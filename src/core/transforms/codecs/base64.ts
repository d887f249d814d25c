import { canEncode, type Encoding } from '../../charsets/code-pages';
import { mapTrimmedLines } from '../../text/lines';
import { TransformError } from '../../text/transform-error';
import { defineTransform } from '../declaration';
import { checkResultLength } from '../../text/result-size';
import { encoding } from '../../charsets/encoding-option';
import {
  bytesOf,
  decodeInPlace,
  encodingOption,
  fromByteString,
  strayCharacter,
  textOf,
  toByteString,
} from './byte-text';

/** Padding ends a value, so lines that follow it are values of their own and no wrapping. */
const LINE_AFTER_PADDING = /=[ \t]*[\r\n]\s*[^=\s]/;

export const encodeBase64 = defineTransform({
  id: 'encodeBase64',
  title: 'Encode Base64',
  description: 'Writes the bytes of the text as Base64.',
  synonyms: ['btoa', 'b64', 'to base 64'],
  scope: 'literal-content',
  options: {
    encoding: encodingOption,
    unlessFits: encoding('Text that this encoding can hold stays as it is.'),
  },
  example: { input: 'café', output: 'Y2Fmw6k=' },
  run(text, options) {
    if (options.unlessFits && canEncode(text, options.unlessFits)) return text;
    const bytes = bytesOf(text, options.encoding);
    checkResultLength(4 * Math.ceil(bytes.length / 3));
    return btoa(toByteString(bytes));
  },
});

export const decodeBase64 = defineTransform({
  id: 'decodeBase64',
  title: 'Decode Base64',
  description: 'Reads Base64 as text, also when it is URL-safe, unpadded or wrapped.',
  synonyms: ['atob', 'b64', 'from base 64', 'base64url'],
  scope: 'literal-content',
  options: { encoding: encodingOption },
  example: { input: 'Y2Fmw6k=', output: 'café' },
  suits: looksLikeBase64,
  run(text, options) {
    const inPlace = LINE_AFTER_PADDING.test(text) ? mapTrimmedLines : decodeInPlace;
    return inPlace(text, (data) => decodeValue(data, options.encoding));
  },
});

function decodeValue(data: string, chosen: Encoding): string {
  const stray = data.search(/[^\w\s+/=-]/);
  if (stray >= 0) throw strayCharacter(data, stray, 'is not a Base64 character');
  const padding = data.includes('=') ? data.indexOf('=') : data.length;
  if (data !== '' && (padding === 0 || !/^(?:=\s*=?)?$/.test(data.slice(padding))))
    throw strayCharacter(data, padding, 'can only pad the end of Base64, once or twice');
  const digits = standardDigits(data.slice(0, padding));
  if (digits.length % 4 === 1) {
    const last = offsetOfDigit(data, digits.length - 1);
    throw new TransformError('The Base64 is cut off: its last character is no whole byte.', last);
  }
  return textOf(fromByteString(atob(digits)), chosen, (message, byteIndex) => {
    const offset = offsetOfDigit(data, Math.floor((4 * byteIndex) / 3));
    return new TransformError(
      `This is binary data, or text in another encoding. ${message}`,
      offset,
    );
  });
}

/** The bytes of Base64 in any alphabet, if it is whole. */
export function base64Bytes(data: string): Uint8Array | undefined {
  const digits = standardDigits(data).replace(/==?$/, '');
  const isWhole = digits.length % 4 !== 1 && !/[^A-Za-z\d+/]/.test(digits);
  return isWhole ? fromByteString(atob(digits)) : undefined;
}

function standardDigits(data: string): string {
  return data.replace(/\s+/g, '').replaceAll('-', '+').replaceAll('_', '/');
}

function offsetOfDigit(data: string, digitIndex: number): number {
  let left = digitIndex;
  for (const { 0: run, index } of data.matchAll(/\S+/g)) {
    if (left < run.length) return index + left;
    left -= run.length;
  }
  return data.length;
}

/** Any long identifier is valid Base64, so its start must also decode to something readable. */
function looksLikeBase64(text: string): boolean {
  const start = /^[\w+/-]{6,64}(?=[\w+/-]|=?=?\s*$)/.exec(text.trimStart())?.[0];
  if (start === undefined) return false;
  const bytes = fromByteString(atob(standardDigits(start.slice(0, start.length & ~3))));
  const decoded = new TextDecoder().decode(bytes, { stream: true });
  return !/[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffd]/.test(decoded);
}
