// Whether a word that no list holds is spelled like a name (Kowalczyk) or like a term (nanotubular).
// Each run of up to five letters has a weight, learned from the lists, and the weights add up.

export const SLOTS = 2 ** 15;
/** A weight is written as one character, this many steps to a unit of log odds. */
export const STEPS_PER_UNIT = 12;
export const ZERO = 'O'.charCodeAt(0);
const LONGEST_RUN = 5;

/** Where the weights of a word's runs of letters are kept. */
export function slotsOf(word: string): number[] {
  const marked = `^${word}$`;
  const slots: number[] = [];
  for (let start = 0; start < marked.length; start++) {
    let hash = 0;
    for (let end = start; end < Math.min(start + LONGEST_RUN, marked.length); end++) {
      hash = Math.imul(hash ^ marked.charCodeAt(end), 0x9e3779b1) >>> 3;
      slots.push((hash >>> 12) % SLOTS);
    }
  }
  return slots;
}

/** The log odds that the word is a name. */
export function nameOdds(word: string, weights: string): number {
  const steps = slotsOf(word).reduce((sum, slot) => sum + weights.charCodeAt(slot) - ZERO, 0);
  return steps / STEPS_PER_UNIT;
}
