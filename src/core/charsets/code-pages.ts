// Text to bytes and back, strictly. The codecs underneath write "?", U+FFFD or a similar character
// for what they cannot convert, so their results are checked.
import { loadIconv, onFirstUse } from '../text/on-first-use';
import { TransformError } from '../text/transform-error';
import { describeCharacter } from '../text/character-names';
import type { Encoding } from './encoding-names';

export {
  COMMON_ENCODINGS,
  type Encoding,
  findEncoding,
  UTF_8,
  WINDOWS_1252,
} from './encoding-names';

const REPLACEMENT_CHARACTER = '\ufffd';
const MAX_BYTES_PER_CHARACTER = 4;

const utf8Encoder = onFirstUse(() => new TextEncoder());
const decoderFor = (label: string): (() => { decode(bytes: Uint8Array): string }) =>
  onFirstUse(() => new TextDecoder(label, { ignoreBOM: true }));
const BUILT_IN_DECODERS = new Map([
  ['utf8', decoderFor('utf-8')],
  ['utf16le', decoderFor('utf-16le')],
  ['utf16be', decoderFor('utf-16be')],
]);

/** What `canEncode` has found out about single characters, by encoding id. */
const verdicts = new Map<string, Map<number, boolean>>();

/** "C3". */
export function formatByte(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, '0');
}

export function canEncode(text: string, { id }: Encoding): boolean {
  if (id.startsWith('utf')) return text.isWellFormed();
  const codePoint = text.codePointAt(0) ?? 0;
  if (text.length !== (codePoint > 0xffff ? 2 : 1)) return encodeExactly(text, id) !== undefined;
  let known = verdicts.get(id);
  if (!known) verdicts.set(id, (known = new Map()));
  let fits = known.get(codePoint);
  if (fits === undefined) known.set(codePoint, (fits = encodeExactly(text, id) !== undefined));
  return fits;
}

/** What a character that the encoding cannot hold reads as once it has been saved: mostly "?". */
export function savedAs(character: string, { id }: Encoding): string {
  const saved = decodeLoosely(encodeLoosely(character, id), id);
  return saved.includes(REPLACEMENT_CHARACTER) || /^\?+$/.test(saved) ? '?' : saved;
}

/** Refuses text that the encoding cannot hold, naming the character and giving its offset. */
export function encode(text: string, encoding: Encoding): Uint8Array {
  const bytes = encodeExactly(text, encoding.id);
  if (bytes) return bytes;
  const offset = firstUnencodable(text, encoding);
  const character = describeCharacter(text.codePointAt(offset)!);
  throw new TransformError(
    `${encoding.label} cannot hold ${character}, at position ${offset + 1}.`,
    offset,
  );
}

/** Refuses bytes that are not valid, naming the byte; the refusal's offset counts bytes. A BOM stays. */
export function decode(bytes: Uint8Array, { id, label }: Encoding): string {
  const text = decodeLoosely(bytes, id);
  // The library reads some invalid four-byte sequences as characters, and drops a cut-off one.
  const isSuspect =
    text.includes(REPLACEMENT_CHARACTER) || id === 'gb18030' || id.startsWith('utf32');
  const offset = isSuspect ? validLength(bytes, id) : bytes.length;
  if (offset === bytes.length) return text;
  throw new TransformError(
    `Byte ${offset + 1}, 0x${formatByte(bytes[offset]!)}, is not valid in ${label}.`,
    offset,
  );
}

function encodeExactly(text: string, id: string): Uint8Array | undefined {
  if (!text.isWellFormed()) return undefined;
  const bytes = encodeLoosely(text, id);
  if (id.startsWith('utf')) return bytes;
  // The library's tables give U+FFFD for undefined bytes, so it would seem to survive in any of them.
  if (id !== 'gb18030' && text.includes(REPLACEMENT_CHARACTER)) return undefined;
  return decodeLoosely(bytes, id) === text ? bytes : undefined;
}

function firstUnencodable(text: string, encoding: Encoding): number {
  let offset = 0;
  let previous = '';
  for (const character of text) {
    // Big5-HKSCS holds two combining marks only together with the letter before them.
    if (!canEncode(character, encoding) && !canEncode(previous + character, encoding)) break;
    offset += character.length;
    previous = character;
  }
  return offset;
}

/** How many bytes at the start are whole, valid characters. */
function validLength(bytes: Uint8Array, id: string): number {
  const known = new Map<number, boolean>();
  let start = 0;
  let key = 1;
  for (let end = 1; end <= bytes.length && end - start <= MAX_BYTES_PER_CHARACTER; end++) {
    key = key * 256 + bytes[end - 1]!;
    let isWhole = known.get(key);
    if (isWhole === undefined)
      known.set(key, (isWhole = isCharacter(bytes.subarray(start, end), id)));
    if (isWhole) {
      start = end;
      key = 1;
    }
  }
  return start;
}

function isCharacter(bytes: Uint8Array, id: string): boolean {
  const text = decodeLoosely(bytes, id);
  if (text === '') return false;
  // Code pages spell some characters in two ways, so only doubtful bytes must survive a round trip.
  if (bytes.length < MAX_BYTES_PER_CHARACTER && !text.includes(REPLACEMENT_CHARACTER)) return true;
  return encodeExactly(text, id)?.join() === bytes.join();
}

function encodeLoosely(text: string, id: string): Uint8Array {
  if (id === 'utf8') return utf8Encoder().encode(text);
  if (!id.startsWith('utf16')) return loadIconv().encode(text, id);
  const units = new DataView(new ArrayBuffer(2 * text.length));
  const isLittleEndian = id === 'utf16le';
  for (let i = 0; i < text.length; i++) units.setUint16(2 * i, text.charCodeAt(i), isLittleEndian);
  return new Uint8Array(units.buffer);
}

function decodeLoosely(bytes: Uint8Array, id: string): string {
  const builtIn = BUILT_IN_DECODERS.get(id);
  return builtIn ? builtIn().decode(bytes) : loadIconv().decode(bytes, id, { stripBOM: false });
}
