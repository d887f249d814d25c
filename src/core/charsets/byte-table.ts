// Single-byte code pages as careless decoders know them: an undefined byte comes out as Latin-1.
import { loadIconv } from '../text/on-first-use';
import { remembered } from '../text/remembered';

export interface ByteTable {
  /** The character of each byte. */
  characters: string;
  /** The unit of each byte, or -1 where that is a C1 control or undefined. */
  units: Int32Array;
  /** The byte of each UTF-16 unit outside ASCII, or 0. */
  bytes: Uint8Array;
  /** The bytes that a strict decoder loses. */
  undefinedBytes: number[];
}

/** Characters that other decoders give for a byte. */
const VARIANTS: Record<string, Record<string, number>> = {
  macroman: { '€': 0xdb, '\u03a9': 0xbd, '\uf8ff': 0xf0 },
  cp437: { β: 0xe1, '\u03bc': 0xe6 },
};

export const byteTableOf = remembered(makeTable);

export const isSingleByte = remembered(
  (id) => !/^(?:utf|gb|big5|euc|shiftjis|cp9(?:36|49|50)$)/.test(id),
);

function makeTable(id: string): ByteTable {
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const undefinedBytes: number[] = [];
  const characters = loadIconv()
    .decode(everyByte, id)
    .replace(/\ufffd/g, (_, byte: number) => {
      undefinedBytes.push(byte);
      return String.fromCharCode(byte);
    });
  const bytes = new Uint8Array(0x10000);
  for (let byte = 0x80; byte <= 0xff; byte++) bytes[characters.charCodeAt(byte)] = byte;
  for (const [variant, byte] of Object.entries(VARIANTS[id] ?? {}))
    bytes[variant.charCodeAt(0)] = byte;
  // Windows-1252 and Latin-1 pass for each other so often that one text may hold both.
  if (id === 'windows1252') for (let byte = 0x80; byte < 0xa0; byte++) bytes[byte] = byte;
  const units = Int32Array.from(everyByte, (byte) => {
    const unit = characters.charCodeAt(byte);
    return (unit >= 0x80 && unit < 0xa0) || undefinedBytes.includes(byte) ? -1 : unit;
  });
  return { characters, units, bytes, undefinedBytes };
}
