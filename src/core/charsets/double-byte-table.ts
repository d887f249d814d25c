// East Asian encodings, in which a character has one byte or two. A code is the byte, or both as one number.
import { loadIconv, onFirstUse } from '../text/on-first-use';
import { remembered } from '../text/remembered';

export interface DoubleByteTable {
  /** The UTF-16 unit of each code outside ASCII, or 0. */
  units: Uint16Array;
  /** The code of each unit outside ASCII, or 0. Of two spellings, the lower. */
  codes: Uint16Array;
}

/** No second byte is lower, so what is below it stays as it is in every reading. */
export const FIRST_SECOND_BYTE = 0x40;
const LINE_FEED = 0x0a;

/** Characters that other decoders give for a code. */
const VARIANTS: Record<string, Record<string, number>> = {
  shiftjis: {
    '\u301c': 0x8160,
    '\u2016': 0x8161,
    '\u2212': 0x817c,
    '¢': 0x8191,
    '£': 0x8192,
    '¬': 0x81ca,
    '\uf8f0': 0xa0,
    '\uf8f1': 0xfd,
    '\uf8f2': 0xfe,
    '\uf8f3': 0xff,
  },
  eucjp: {
    '\u301c': 0xa1c1,
    '\u2016': 0xa1c2,
    '\u2212': 0xa1dd,
    '¢': 0xa1f1,
    '£': 0xa1f2,
    '¬': 0xa2cc,
  },
  gbk: {
    '\ue5e5': 0xa3a0,
    '\ue7c7': 0xa8bc,
    '\u30fb': 0xa1a4,
    '\ue76c': 0xa2e3,
    '\ue7c8': 0xa8bf,
    '\u2015': 0xa1aa,
  },
};

/** Each holds all of the first, and browsers read the first as it. */
export const SUPERSETS: Record<string, string> = { gbk: 'gb18030', cp950: 'big5hkscs' };

export const doubleByteTableOf = remembered(makeTable);

const LAST_SECOND_BYTE = 0xfe;

/** Every code outside ASCII, and its bytes on a line of their own. */
const loadEveryCode = onFirstUse(() => {
  const codes: number[] = [];
  const bytes: number[] = [];
  for (let first = 0x80; first <= 0xff; first++) {
    codes.push(first);
    bytes.push(first, LINE_FEED);
    for (let second = FIRST_SECOND_BYTE; second <= LAST_SECOND_BYTE; second++) {
      codes.push(first * 0x100 + second);
      bytes.push(first, second, LINE_FEED);
    }
  }
  return { codes, bytes: new Uint8Array(bytes) };
});

function forEachCharacter(id: string, take: (code: number, unit: number) => void): void {
  const { codes, bytes } = loadEveryCode();
  const text = loadIconv().decode(bytes, id);
  for (let i = 0, start = 0, end; (end = text.indexOf('\n', start)) !== -1; start = end + 1, i++) {
    if (end === start + 1 && text.charCodeAt(start) !== 0xfffd)
      take(codes[i]!, text.charCodeAt(start));
  }
}

function makeTable(id: string): DoubleByteTable {
  const [units, codes] = [new Uint16Array(0x10000), new Uint16Array(0x10000)];
  forEachCharacter(id, (code, unit) => {
    units[code] = unit;
    codes[unit] ||= code;
  });
  if (id in SUPERSETS) forEachCharacter(SUPERSETS[id]!, (code, unit) => (codes[unit] ||= code));
  for (const [variant, code] of Object.entries(VARIANTS[id] ?? {}))
    codes[variant.charCodeAt(0)] ||= code;
  return { units, codes };
}
