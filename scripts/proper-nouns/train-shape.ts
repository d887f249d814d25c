// Learns the weights of shape.ts by logistic regression.
import { createHash } from 'node:crypto';
import {
  SLOTS,
  slotsOf,
  STEPS_PER_UNIT,
  ZERO,
} from '../../src/core/transforms/casing/proper-nouns/shape';

const ROUNDS = 4;
const RATE = 0.03;
/** Keeps each weight a printable character. */
const MOST_STEPS = 44;

export function trainShape(names: string[], words: string[]): string {
  const order = (word) => createHash('sha1').update(word).digest().readUInt32BE();
  const examples = [
    ...names.map((word) => ({ word, truth: 1, share: words.length / names.length })),
    ...words.map((word) => ({ word, truth: 0, share: 1 })),
  ]
    .map((example) => ({ ...example, order: order(example.word) }))
    .sort((one, other) => one.order - other.order);
  const weights = new Float64Array(SLOTS);
  for (let round = 1; round <= ROUNDS; round++) {
    for (const { word, truth, share } of examples) {
      const slots = slotsOf(word);
      const odds = slots.reduce((sum, slot) => sum + weights[slot], 0);
      const step = ((truth - 1 / (1 + Math.exp(-odds))) * share * RATE) / round;
      for (const slot of slots) weights[slot] += step;
    }
  }
  const toSteps = (weight) =>
    Math.max(-MOST_STEPS, Math.min(MOST_STEPS, Math.round(weight * STEPS_PER_UNIT)));
  return Array.from(weights, (weight) => String.fromCharCode(ZERO + toSteps(weight))).join('');
}
