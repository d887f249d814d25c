// Times groupRepeats at its limit.
import { transform } from '../../dist/core';
import { printTable, time } from './measure';

const LIMIT = 5000;

function fibonacciWord() {
  let [shorter, longer] = ['a', 'ab'];
  while (longer.length < LIMIT) [shorter, longer] = [longer, longer + shorter];
  return longer;
}

const HARD_LINES = {
  'one letter': 'a'.repeat(LIMIT),
  'two letters in turn': 'ab'.repeat(LIMIT),
  'Fibonacci word': fibonacciWord(),
  'ever longer runs': Array.from({ length: 100 }, (_, size) => `${'a'.repeat(size)}b`).join(''),
  'no repeats': Array.from({ length: LIMIT }, (_, i) => String.fromCodePoint(0x4e00 + i)).join(''),
};

printTable(
  'groupRepeats on a line of 5,000 characters',
  Object.entries(HARD_LINES).map(([name, line]) => ({
    Line: name,
    ms: time(() => transform('groupRepeats', line.slice(0, LIMIT))),
  })),
);
