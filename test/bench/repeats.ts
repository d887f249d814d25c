// Times groupRepeats at its limit, and the growth of the cleaning, word, line and repeat transforms.
// Run with: NODE_OPTIONS=--max-old-space-size=1024 npx tsx test/bench/repeats.ts [id…]
import { inspect, transform, TransformError } from '../../src/core';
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

const UNITS = {
  prose: 'The café’s 12345 guests (well, most) paid $12.50 for show.2x7, Привет мир 42\n',
  backslashes: '\\',
  quotes: "'",
  dots: '.',
  spaces: ' ',
  digits: '1',
  braces: '{',
  letters: 'я',
  'short words': 'a ',
  'short lines': 'a\n',
  numbers: '123,',
  'open pieces': '1(',
  ampersands: '&',
  marks: '\u0301',
  'unsorted marks': '\u0301\u0323',
  joiners: '\u200d',
  emoji: '😀',
  mojibake: 'Ã©',
  Chinese: '我喜欢北京',
};

const run = (id, options?) => [id, (text) => transform(id, text, options)];
const SUBJECTS = [
  run('collapseWhitespace'),
  run('removeWhitespace'),
  run('removeAccents'),
  run('straightenQuotes'),
  run('normalize'),
  run('slugify'),
  run('reverseWords'),
  run('reverseCharacters'),
  run('removeDuplicateWords'),
  run('removeWords', { words: ['a', 'paid'] }),
  run('truncate', { words: 100_000_000, length: 500_000 }),
  run('tokenize'),
  run('joinLines', { separator: '.', escape: true }),
  run('splitToLines', { separator: '.', escape: true }),
  run('splitLastField'),
  run('groupDigits'),
  run('normalizeEpisode'),
  run('translateCharacters', { from: 'a.', to: '.a' }),
  run('fillPlaceholders', { fill: 'xy', placeholder: '.' }),
  run('groupRepeats'),
  run('expandRepeats'),
  ['inspect', inspect],
];

/** Processor milliseconds for a text of about `bytes` in UTF-8. A refusal is an answer too. */
function cost(work, unit, bytes) {
  const text = `x${unit.repeat(bytes / Buffer.byteLength(unit))}1`;
  const start = process.cpuUsage();
  try {
    work(text);
  } catch (error) {
    if (!(error instanceof TransformError)) throw error;
  }
  const { user, system } = process.cpuUsage(start);
  return Math.round((user + system) / 1000);
}

function growth([id, work]) {
  const costs = Object.entries(UNITS).map(([name, unit]) => ({
    name,
    small: cost(work, unit, 1e6),
    large: cost(work, unit, 1e7),
  }));
  const slowest = costs.reduce((one, other) => (other.large > one.large ? other : one));
  return {
    Transform: id,
    'Prose, 1 MB': costs[0].small,
    'Prose, 10 MB': costs[0].large,
    'Slowest input': slowest.name,
    'Slowest, 1 MB': slowest.small,
    'Slowest, 10 MB': slowest.large,
  };
}

printTable(
  'groupRepeats on a line of 5,000 characters',
  Object.entries(HARD_LINES).map(([name, line]) => ({
    Line: name,
    ms: time(() => transform('groupRepeats', line.slice(0, LIMIT))),
  })),
);

const chosen = process.argv.slice(2);
printTable(
  'Growth, in processor milliseconds',
  SUBJECTS.filter(([id]) => chosen.length === 0 || chosen.includes(id)).map(growth),
);
