// East Asian encodings, in which a character has one byte or two. A code is the byte, or both as one number.
import { loadIconv } from '../text/on-first-use';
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

const isCharacter = (text: string): boolean => text.length === 1 && text !== '\ufffd';

function makeTable(id: string): DoubleByteTable {
  const tried: number[] = [];
  const bytes: number[] = [];
  for (let first = 0x80; first <= 0xff; first++) {
    tried.push(first);
    bytes.push(first, LINE_FEED);
    for (let second = FIRST_SECOND_BYTE; second <= 0xfe; second++) {
      tried.push(first * 0x100 + second);
      bytes.push(first, second, LINE_FEED);
    }
  }
  const [units, codes] = [new Uint16Array(0x10000), new Uint16Array(0x10000)];
  const textsIn = (name: string): string[] =>
    loadIconv().decode(new Uint8Array(bytes), name).split('\n');
  const own = textsIn(id);
  own.forEach((text, i) => {
    if (isCharacter(text)) units[tried[i]!] = text.charCodeAt(0);
  });
  for (const texts of id in SUPERSETS ? [own, textsIn(SUPERSETS[id]!)] : [own])
    texts.forEach((text, i) => {
      if (isCharacter(text)) codes[text.charCodeAt(0)] ||= tried[i]!;
    });
  for (const [variant, code] of Object.entries(VARIANTS[id] ?? {}))
    codes[variant.charCodeAt(0)] ||= code;
  return { units, codes };
}
