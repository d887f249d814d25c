// Alphabets, character classes and tables of code pages are lists, not words. The model would
// overprice them, and so make any repair look good. This is their price in bits.
import { unitAt } from '../../text/units';

export const START_OF_LIST = 14;
const ANY_CHARACTER = 7.5;
/** The next code point, or the other case of the same letter. */
const NEXT_IN_ORDER = 2;
/** A later one, where the list has risen all the way, as "áéíóú" does. */
const LATER_IN_ORDER = 4;

export function costAsList(line: string, start: number, end: number): number {
  let cost = 0;
  let isRising = true;
  for (let i = start; i < end; i++) {
    const step = unitAt(line, i) - unitAt(line, i - 1);
    if (i > start && step <= 0) isRising = false;
    if (step === 1 || Math.abs(step) === 0x20) cost += NEXT_IN_ORDER;
    else cost += isRising && i > start + 1 ? LATER_IN_ORDER : ANY_CHARACTER;
  }
  return cost;
}
