// UTF-8 byte by byte. Surrogates pass, since CESU-8 spells a character as two of them.

/** How many bytes follow a lead byte; 0 for any other byte. */
export function followersOf(byte: number): number {
  if (byte < 0xc2 || byte > 0xf4) return 0;
  return byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
}

export function isFollower(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

const SMALLEST = [Infinity, 0x80, 0x800, 0x10000];

/** The code point whose sequence starts at `start`, or -1. */
export function codePointAt(bytes: ArrayLike<number>, start: number): number {
  const followers = followersOf(bytes[start] ?? 0);
  let codePoint = bytes[start]! & (0x3f >> followers);
  for (let i = 1; i <= followers; i++) {
    const byte = bytes[start + i] ?? 0;
    if (!isFollower(byte)) return -1;
    codePoint = (codePoint << 6) | (byte & 0x3f);
  }
  return codePoint >= SMALLEST[followers]! && codePoint <= 0x10ffff ? codePoint : -1;
}

export function isSurrogate(codePoint: number): boolean {
  return codePoint >= 0xd800 && codePoint <= 0xdfff;
}

/** Few enough to be the arguments of one call. */
const CHUNK_LENGTH = 4096;

/** The longest run of sequences that starts at `start`, and where it ends. */
export function readRun(bytes: ArrayLike<number>, start: number): { text: string; end: number } {
  let text = '';
  let units: number[] = [];
  let end = start;
  for (let codePoint; (codePoint = codePointAt(bytes, end)) >= 0;) {
    if (isSurrogate(codePoint)) {
      const low = codePointAt(bytes, end + 3);
      if (codePoint >= 0xdc00 || low < 0xdc00 || low > 0xdfff) break;
      units.push(codePoint, low);
      end += 6;
    } else {
      if (codePoint <= 0xffff) units.push(codePoint);
      else units.push(0xd7c0 + (codePoint >> 10), 0xdc00 + (codePoint & 0x3ff));
      end += 1 + followersOf(bytes[end]!);
    }
    if (units.length < CHUNK_LENGTH) continue;
    text += String.fromCharCode(...units);
    units = [];
  }
  return { text: text + String.fromCharCode(...units), end };
}
