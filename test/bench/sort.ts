// A million lines through `sortLines`, beside a plain `Array.sort` with the same collator.
import assert from 'node:assert/strict';
import { transform } from '../../src/core';
import { printTable } from './measure';

const COUNT = 1_000_000;
const RUNS = 3;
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

const median = (times) => Math.round(times.sort((one, other) => one - other)[RUNS >> 1]);

const rows = Object.entries(TEXTS).map(([name, { line, language }]) => {
  const text = Array.from({ length: COUNT }, (_, index) => line(index)).join('\n');
  const [ours, plain] = [[], []];
  for (let run = 0; run < RUNS; run++) {
    // Splitting and joining count against us only.
    const lines = text.split('\n');
    const theirs = cost(() => lines.sort(compare));
    const sorted = cost(() => transform('sortLines', text, { language }));
    assert.ok(sorted.result === lines.join('\n'), 'The two orders differ.');
    plain.push(theirs.milliseconds);
    ours.push(sorted.milliseconds);
  }
  return {
    Lines: name,
    'sortLines, ms': median(ours),
    'Array.sort, ms': median(plain),
    Ratio: median(ours) / median(plain),
  };
});
printTable(`Sorting a million lines, median of ${RUNS}`, rows);
