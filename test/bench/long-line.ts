// Every transform on awkward lines of a million characters, beside a JSON round trip of the same lines.
import { transform, TransformError } from '../../dist/core';
import { catalog } from '../../src/core/catalog';
import { requiredOptions } from './growth-work';
import { printTable, time } from './measure';

const LENGTH = 1_000_000;
const TARGET_ROUND_TRIPS = 100;
const SHOWN = 15;

const UNITS = {
  words: 'Word and word ',
  separators: 'a = b, ',
  literals: '"a" + ',
  quotes: '"',
  apostrophes: "'",
  backticks: '`',
  backslashes: '\\',
  braces: '{',
  dots: '.',
  spaces: ' ',
  marks: '\u0301',
  'misread UTF-8': 'Ã©',
  'misread Cyrillic': 'Ìîñêâà ',
  Chinese: '我喜欢北京',
};

// The copy is flat, as the text of a file is.
const lineOf = (unit, length) => Buffer.from(unit.repeat(length / unit.length)).toString();

function timeOf(each, language, line) {
  const start = performance.now();
  try {
    transform(each.id, line, { language, ...requiredOptions(each) });
  } catch (error) {
    if (!(error instanceof TransformError)) throw error;
  }
  return performance.now() - start;
}

const languagesFor = ({ id }) =>
  /literal|escape|concatenation|chararray/i.test(id)
    ? ['javascript', 'python', 'shellscript', 'yaml']
    : ['javascript', 'plaintext'];

const lines = Object.entries(UNITS).map(([name, unit]) => ({
  name,
  short: lineOf(unit, LENGTH / 500),
  long: lineOf(unit, LENGTH),
}));
const roundTrip =
  lines.reduce((sum, { long }) => sum + time(() => JSON.parse(JSON.stringify(long))), 0) /
  lines.length;

const rows = catalog.map((each) => {
  const runs = languagesFor(each).flatMap((language) =>
    lines.map(({ name, short, long }) => {
      timeOf(each, language, short);
      return { line: `${name}, ${language}`, ms: timeOf(each, language, long) };
    }),
  );
  const [{ line, ms }] = runs.sort((one, other) => other.ms - one.ms);
  return { Transform: each.id, 'Its worst line': line, ms, 'Round trips': ms / roundTrip };
});

const within = rows.filter((row) => row['Round trips'] <= TARGET_ROUND_TRIPS).length;
printTable(
  `${within} of ${rows.length} transforms stay within ${TARGET_ROUND_TRIPS} round trips of ${roundTrip.toFixed(1)} ms. The slowest:`,
  rows.sort((one, other) => other.ms - one.ms).slice(0, SHOWN),
);
