// One quick pass that tells how much a line looks garbled, in any way at all. Each character outside
// ASCII adds learned weights: its own, its pair's and its triple's. The worst stretch counts.
import { onFirstUse } from '../../text/on-first-use';
import { unitAt } from '../../text/units';
import { unpackSigned } from './packed-numbers';

export const SLOT_BITS = 17;
/** A weight of 1 is this many steps. */
export const STEPS = 4;

/** The symbol of all in ASCII but letters, which also stands before and after a line. */
export const SPACE = 0x20;
/** From here on characters are so many that as context they are all one. */
const EAST_ASIAN = 0x3400;

export const loadOddnessWeights = onFirstUse(() => {
  const { ODDNESS } = require('./oddness.generated') as typeof import('./oddness.generated');
  return unpackSigned(ODDNESS);
});

/** What each unit is as context, or 0 for scripts that no code page holds, which weigh nothing. */
export const loadSymbols = onFirstUse(() => {
  const symbols = new Uint16Array(0x10000);
  for (let unit = 0; unit < EAST_ASIAN; unit++) symbols[unit] = unit;
  symbols.fill(SPACE, 0, 0x41).fill(SPACE, 0x5b, 0x61).fill(SPACE, 0x7b, 0x80);
  symbols.fill(0, 0x700, 0xe00).fill(0, 0xe80, 0x1e00);
  symbols.fill(0x4e00, EAST_ASIAN).fill(0xac00, 0xac00, 0xd800).fill(0, 0xd800, 0xe000);
  symbols.fill(0xe000, 0xe000, 0xf900).fill(0xff01, 0xff00, 0xff61).fill(0xff71, 0xff61, 0xffa0);
  return symbols.fill(0xfffd, 0xfffd);
});

const slotOf = (key: number): number => Math.imul(key, 0x9e3779b1) >>> (32 - SLOT_BITS);
export const singleSlot = (unit: number): number => slotOf(unit);
export const pairSlot = (second: number, third: number): number => slotOf((second << 16) | third);
export const tripleSlot = (first: number, second: number, third: number): number =>
  slotOf(Math.imul(first, 0x2c1b3c6d) ^ (second << 16) ^ third);

/** About 0 for most clean lines; each point more makes garbling e times as likely. */
export function oddnessOf(text: string): number {
  const end = text.length;
  const weights = loadOddnessWeights();
  const symbols = loadSymbols();
  let worst = 0;
  for (let i = 0, stretch = 0, first = SPACE, second = SPACE; i <= end; i++) {
    const unit = i < end ? unitAt(text, i) : SPACE;
    const third = symbols[unit]!;
    stretch = stretchAfter(stretch, weights, unit, first, second, third);
    if (stretch > worst) worst = stretch;
    first = second;
    second = third;
  }
  return worst / STEPS;
}

/** The oddness, in steps, of the worst stretch that ends at `unit`, whose symbol is `third`. */
export function stretchAfter(
  stretch: number,
  weights: Int8Array,
  unit: number,
  first: number,
  second: number,
  third: number,
): number {
  if (third === 0 || (first | second | third) < 0x80) return stretch;
  const sum =
    stretch +
    weights[singleSlot(unit)]! +
    weights[pairSlot(second, third)]! +
    weights[tripleSlot(first, second, third)]!;
  // The same as Math.max(0, sum). A branch here would be mispredicted half the time.
  return sum & ~(sum >> 31);
}
