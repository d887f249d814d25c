// Turns a line back into the bytes that it was read from, and reads those in another encoding.
import { unitAt } from '../../text/units';
import { byteTableOf, isSingleByte } from '../byte-table';
import { type Encoding, UTF_8, WINDOWS_1252 } from '../code-pages';
import { doubleByteTableOf, FIRST_SECOND_BYTE } from '../double-byte-table';
import { followersOf, isFollower, readRun } from './utf8';

const REPLACEMENT_CHARACTER = 0xfffd;
const EURO = 0x20ac;
const LONG_EURO = [0xa2, 0xe3];
/** A line with a Latin letter from elsewhere is in a language that writes the others too. */
const END_OF_LATIN = 0x2b0;
/** Few enough to be the arguments of one call. */
const CHUNK_LENGTH = 4096;

export interface LineBytes {
  /** A number over 255 is no byte, but a character that stays as it is. */
  bytes: number[];
  /** The line also holds characters that cannot have come from this encoding. */
  hasStrays: boolean;
}

/** Undefined if the line cannot have been read as this encoding. */
export function bytesBehind(line: string, { id }: Encoding): LineBytes | undefined {
  const table = isSingleByte(id) ? byteTableOf(id) : undefined;
  const codes = table?.bytes ?? doubleByteTableOf(id).codes;
  const touchesByte = (i: number): boolean =>
    Boolean(codes[unitAt(line, i - 1)] || codes[unitAt(line, i + 1)]);
  const bytes: number[] = [];
  let hasStrays = false;
  let hasBytes = false;
  for (let i = 0, { length } = line; i < length; i++) {
    const unit = unitAt(line, i);
    const code = unit < 0x80 ? unit : codes[unit]!;
    if (unit === EURO && id === 'gbk' && isLongEuro(bytes, codes[unitAt(line, i + 1)] ?? 0))
      bytes.push(...LONG_EURO);
    else if (code > 0xff) bytes.push(code >> 8, code & 0xff);
    else if (code > 0 || unit === 0) bytes.push(code);
    else if (unit === REPLACEMENT_CHARACTER && table?.undefinedBytes.length) bytes.push(unit);
    // Only the commonest mistake is looked for in a part of a line.
    else if (id !== WINDOWS_1252.id || unit < END_OF_LATIN || touchesByte(i)) return undefined;
    else {
      bytes.push(unit);
      hasStrays = true;
    }
    hasBytes ||= code >= 0x80;
  }
  return hasBytes ? { bytes, hasStrays } : undefined;
}

/** GBK has two spellings of "€". Where the short one would end a sequence of UTF-8 too early, it was the long. */
function isLongEuro(before: readonly number[], nextCode: number): boolean {
  const endsSequence = [1, 2, 3].some((back) => followersOf(before.at(-back) ?? 0) === back);
  return endsSequence && isFollower(nextCode > 0xff ? nextCode >> 8 : nextCode);
}

/** Undefined if the bytes are not valid in the encoding, or spell a C1 control. */
export function readBytes(bytes: readonly number[], { id }: Encoding): string | undefined {
  if (id === UTF_8.id) return readUtf8(bytes);
  const units = isSingleByte(id) ? readSingleBytes(bytes, id) : readDoubleBytes(bytes, id);
  if (!units) return undefined;
  if (units.length <= CHUNK_LENGTH) return String.fromCharCode(...units);
  let text = '';
  for (let i = 0; i < units.length; i += CHUNK_LENGTH)
    text += String.fromCharCode(...units.slice(i, i + CHUNK_LENGTH));
  return text;
}

const isControl = (unit: number): boolean => unit >= 0x80 && unit < 0xa0;

function readSingleBytes(bytes: readonly number[], id: string): number[] | undefined {
  const table = byteTableOf(id).units;
  const units = new Array<number>(bytes.length);
  for (let i = 0; i < bytes.length; i++) {
    const unit = bytes[i]! > 0xff ? bytes[i]! : table[bytes[i]!]!;
    if (unit === -1) return undefined;
    units[i] = unit;
  }
  return units;
}

function readDoubleBytes(bytes: readonly number[], id: string): number[] | undefined {
  const table = doubleByteTableOf(id).units;
  const units: number[] = [];
  for (let i = 0; i < bytes.length; i++) {
    const first = bytes[i]!;
    const second = i + 1 < bytes.length ? bytes[i + 1]! : 0;
    let unit = first < 0x80 || first > 0xff ? first : table[first]!;
    if (first === REPLACEMENT_CHARACTER) {
      if (second >= FIRST_SECOND_BYTE) i++;
    } else if (unit === 0 && first !== 0) {
      unit =
        second === REPLACEMENT_CHARACTER
          ? second
          : second > 0xff
            ? 0
            : table[first * 0x100 + second]!;
      if (unit === 0) return undefined;
      i++;
    }
    if (isControl(unit)) return undefined;
    units.push(unit);
  }
  return units;
}

function readUtf8(bytes: readonly number[]): string | undefined {
  let text = '';
  for (let i = 0; i < bytes.length;) {
    const run =
      bytes[i]! < 0x80 ? { text: String.fromCharCode(bytes[i]!), end: i + 1 } : readRun(bytes, i);
    if (run.end === i) return undefined;
    text += run.text;
    i = run.end;
  }
  return text;
}
