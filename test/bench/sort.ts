// A million lines through `sortLines`, beside a plain `Array.sort` with the same collator.
import assert from 'node:assert/strict';
import { transform } from '../../src/core';
import { printTable } from './measure';

const COUNT = 1_000_000;
const WORDS = 'file Report été data Zoë index naïve image Straße log'.split(' ');

const { compare } = new Intl.Collator('en', { numeric: true });
const scattered = (index) => (index * 2654435761) % 2 ** 32;
const nameOf = (index) => `${WORDS[scattered(index) % 10]}-${scattered(index) >>> 8}.txt`;

const TEXTS = {
  'File names': { line: nameOf, language: 'plaintext' },
  'A JSON list, with commas': { line: (index) => `  "${nameOf(index)}",`, language: 'json' },
};

/** Processor time in milliseconds, which a busy machine disturbs less. */
function cost(work) {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return { result, milliseconds: (user + system) / 1000 };
}

const rows = Object.entries(TEXTS).map(([name, { line, language }]) => {
  const text = Array.from({ length: COUNT }, (_, index) => line(index)).join('\n');
  // Splitting and joining count against us only.
  const lines = text.split('\n');
  const plain = cost(() => lines.sort(compare));
  const ours = cost(() => transform('sortLines', text, { language }));
  assert.ok(ours.result === lines.join('\n'), 'The two orders differ.');
  return {
    Lines: name,
    'sortLines, ms': Math.round(ours.milliseconds),
    'Array.sort, ms': Math.round(plain.milliseconds),
    Ratio: ours.milliseconds / plain.milliseconds,
  };
});
printTable('Sorting a million lines', rows);
