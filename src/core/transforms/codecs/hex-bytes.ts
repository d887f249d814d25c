import { type Encoding, formatByte } from '../../charsets/code-pages';
import { quoted } from '../../text/quoted';
import { TransformError } from '../../text/transform-error';
import { defineTransform } from '../declaration';
import { checkResultLength } from '../../text/result-size';
import {
  bytesOf,
  decodeInPlace,
  encodingOption,
  strayCharacter,
  textOf,
  toByteString,
} from './byte-text';

/** What parts bytes, or a run of digits with its prefix, or else a character that is out of place. */
const PIECE = /[\s,;:()[\]{}-]+|(0x|\\x|%|)([\da-f]+)(?!x)|([^])/gi;

export const toBytes = defineTransform({
  id: 'toBytes',
  title: 'Convert to Hex Bytes',
  description: 'Writes the bytes of the text in an encoding, in hexadecimal.',
  synonyms: ['hexadecimal', 'hex encode', 'utf-8', 'code page', 'charset'],
  scope: 'word',
  options: { encoding: encodingOption },
  example: { input: 'é€', output: 'C3 A9 E2 82 AC' },
  run(text, { encoding }) {
    const bytes = bytesOf(text, encoding);
    if (bytes.length === 0) return '';
    checkResultLength(3 * bytes.length - 1);
    const spelled = new Uint8Array(3 * bytes.length - 1).fill(' '.charCodeAt(0));
    bytes.forEach((byte, index) => {
      const digits = formatByte(byte);
      spelled[3 * index] = digits.charCodeAt(0);
      spelled[3 * index + 1] = digits.charCodeAt(1);
    });
    return toByteString(spelled);
  },
});

export const fromBytes = defineTransform({
  id: 'fromBytes',
  title: 'Convert from Hex Bytes',
  description: 'Reads hexadecimal bytes as text in an encoding.',
  synonyms: ['hexadecimal', 'hex decode', 'utf-8', 'code page', 'charset'],
  scope: 'literal-content',
  options: { encoding: encodingOption },
  example: { input: '0x81, 0x84', options: { encoding: 'cp437' }, output: 'üä' },
  suits: (text) => /^\s*(?:(?:0x)?[\da-f]{2},? ){2}(?:0x)?[\da-f]{2}\b/i.test(text),
  run: (text, { encoding }) => decodeInPlace(text, (data) => decodeHex(data, encoding)),
});

function decodeHex(data: string, encoding: Encoding): string {
  const bytes = new Uint8Array(data.length >> 1);
  const offsets = new Uint32Array(bytes.length);
  let count = 0;
  for (const { 0: piece, 1: prefix, 2: digits, 3: stray, index } of data.matchAll(PIECE)) {
    if (stray) throw strayCharacter(data, index, 'is not part of a hexadecimal byte');
    if (!digits) continue;
    if (digits.length % 2 === 1 && !(prefix && digits.length === 1))
      throw new TransformError(`${quoted(piece)} has an odd number of digits.`, index);
    for (let i = 0; i < digits.length; i += 2) {
      offsets[count] = i === 0 ? index : index + prefix!.length + i;
      bytes[count++] = parseInt(digits.slice(i, i + 2), 16);
    }
  }
  if (count === 0 && data !== '') throw new TransformError('The text holds no hexadecimal bytes.');
  return textOf(
    bytes.subarray(0, count),
    encoding,
    (message, byteIndex) => new TransformError(message, offsets[byteIndex]),
  );
}
