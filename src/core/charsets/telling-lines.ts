// The parts of a file that tell encodings apart, which in source code are few and far down.
import { isLineBreak } from '../text/lines';

/** After this much, only what shows a byte that was not seen yet is taken. */
const ENOUGH_BYTES = 1500;
/** How much of its line is kept before a byte that is not ASCII, and after it. */
const CONTEXT = { before: 40, after: 80 };
/** No encoding has a lower byte inside a character, so at one the bytes can be cut. */
const FIRST_INNER_BYTE = 0x30;
const LINE_FEED = 0x0a;

/** Whole characters in any encoding, a stretch a line. Each byte outside ASCII is there at least once. */
export function tellingLines(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  const seen = new Uint8Array(0x100).fill(1, 0, 0x80);
  for (let at = 0, taken = 0; at < bytes.length; at++) {
    const byte = bytes[at]!;
    if (byte < 0x80 || (seen[byte] && sample.length >= ENOUGH_BYTES)) continue;
    const mayCut = (i: number, distance: number): boolean =>
      isLineBreak(bytes[i]!) || (bytes[i]! < FIRST_INNER_BYTE && Math.abs(i - at) > distance);
    let [start, end] = [at, at];
    while (start > taken && !mayCut(start - 1, CONTEXT.before)) start--;
    while (end < bytes.length && !mayCut(end, CONTEXT.after)) end++;
    for (const each of bytes.subarray(start, end)) {
      sample.push(each);
      seen[each] = 1;
    }
    sample.push(LINE_FEED);
    taken = end;
    at = end - 1;
  }
  return Uint8Array.from(sample);
}
