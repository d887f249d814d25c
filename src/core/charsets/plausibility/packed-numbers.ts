// Whole numbers as a short ASCII string: the digits of each, lowest first, its last in another range.
import { unitAt } from '../../text/units';

const BASE = 28;
const LAST_DIGIT = '#'.charCodeAt(0);
const OTHER_DIGIT = LAST_DIGIT + BASE;

export function pack(numbers: number[]): string {
  const digitsOf = (number: number): string =>
    number < BASE
      ? String.fromCharCode(LAST_DIGIT + number)
      : String.fromCharCode(OTHER_DIGIT + (number % BASE)) + digitsOf(Math.floor(number / BASE));
  return numbers.map(digitsOf).join('');
}

export function unpack(packed: string): Int32Array {
  const numbers = new Int32Array(packed.length);
  let count = 0;
  let number = 0;
  let weight = 1;
  for (let i = 0, { length } = packed; i < length; i++) {
    const digit = unitAt(packed, i) - LAST_DIGIT;
    number += (digit < BASE ? digit : digit - BASE) * weight;
    weight *= BASE;
    if (digit >= BASE) continue;
    numbers[count++] = number;
    number = 0;
    weight = 1;
  }
  return numbers.subarray(0, count);
}

/** Small numbers of either sign pack short as 0, -1, 1, -2 and so on. */
export const unsigned = (number: number): number => (number < 0 ? -2 * number - 1 : 2 * number);

export function unpackSigned(packed: string): Int8Array {
  const stored = unpack(packed);
  const numbers = new Int8Array(stored.length);
  for (let i = 0; i < stored.length; i++) numbers[i] = (stored[i]! >> 1) ^ -(stored[i]! & 1);
  return numbers;
}
