// How seldom Decode Anything changes what is not encoded, and how often it gets real sentences back.
// STRINGSMITH_TREES names the source trees, separated as in PATH. Without it, node_modules is used.
// VERBOSE lists each miss, and SPLIT chooses the part of the corpus.
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import fc from 'fast-check';
import { readProse, readTranslations } from '../../scripts/corpus/read';
import { root } from '../../scripts/paths';
import { transform } from '../../src/core';
import { EXCERPT_REACH } from '../../src/core/languages/literals/editing/nearby';
import { readingsAt } from '../../src/core/transforms/codecs/readings';
import { ENCODERS } from '../core/codecs/encoders';
import { printTable, time } from './measure';
import { tokensOf } from './tree-tokens';

const SENTENCES_PER_SOURCE = 20_000;
const SHOWS_MISSES = process.env.VERBOSE !== undefined;

const trees = process.env.STRINGSMITH_TREES?.split(delimiter) ?? [join(root, 'node_modules')];

/** Trees hold encoded data too, in their tests above all. This tells the plain cases without us. */
function isSurelyEncoded(token) {
  const bytes = Buffer.from(token, 'base64');
  const isBase64 =
    bytes.toString('base64url') === token && /^[ -~\s]{12,}$/.test(bytes.toString('latin1'));
  return (isBase64 && /[A-Z]/.test(token)) || /\bxn--|%[\dA-F]{2}/.test(token);
}

function falseAlarms() {
  const rows = Array.from(tokensOf(trees), ([kind, tokens]) => {
    const changed = [...tokens].filter((token) => transform('decode', token) !== token);
    const others = changed.filter((token) => !isSurelyEncoded(token));
    if (SHOWS_MISSES)
      for (const token of others) console.log(token, JSON.stringify(transform('decode', token)));
    return {
      Kind: kind,
      Distinct: tokens.size,
      'Decoded, surely encoded': changed.length - others.length,
      'Decoded, others': others.length,
    };
  });
  const [, ...columns] = Object.keys(rows[0]);
  const sums = columns.map((column) => [
    column,
    rows.reduce((total, row) => total + row[column], 0),
  ]);
  return [...rows, { Kind: 'All', ...Object.fromEntries(sums) }].map((row) => ({
    ...row,
    'Others in 10,000 (target: under 1)': (10_000 * row['Decoded, others']) / row.Distinct,
  }));
}

function roundTrips(source, lines) {
  const sentences = lines.filter((line) => Buffer.byteLength(line) >= 12);
  const layers = fc.array(fc.constantFrom(...Object.keys(ENCODERS)), {
    minLength: 1,
    maxLength: 3,
  });
  const trials = fc.sample(fc.tuple(fc.nat(sentences.length - 1), layers), {
    seed: 1,
    numRuns: SENTENCES_PER_SOURCE,
    unbiased: true,
  });
  const missed = trials.filter(([index, names]) => {
    const sentence = sentences[index];
    const decoded = transform(
      'decode',
      names.reduce((text, name) => ENCODERS[name](text), sentence),
    );
    if (SHOWS_MISSES && decoded !== sentence)
      console.log(names.join(), JSON.stringify([sentence.slice(0, 90), decoded.slice(0, 90)]));
    return decoded !== sentence;
  });
  return {
    Source: source,
    Sentences: trials.length,
    Missed: missed.length,
    'Back (%, target: 99)': (
      Math.floor(10_000 * (1 - missed.length / trials.length)) / 100
    ).toFixed(2),
  };
}

/** The editor hands over no more than this, however long the file is. */
function slowestHover() {
  const code = 'value = f("abc", 1)\n'.repeat(EXCERPT_REACH / 20);
  const text = `${code}"caf\\u00e9"\n${code}`;
  const excerpt = {
    text,
    language: 'python',
    offset: code.length + 1,
    isFromStart: true,
    isToEnd: false,
  };
  return { Characters: text.length, 'Time (ms)': time(() => readingsAt(excerpt), 21) };
}

const linesOf = (corpus) => [...corpus.values()].flat();
const split = process.env.SPLIT ?? 'held-out';
const english = readFileSync(join(root, 'node_modules/@types/vscode/index.d.ts'), 'utf8').match(
  /(?<=\* )[A-Z].*\.$/gm,
);

printTable(`Sentences through one to three random layers (${split})`, [
  roundTrips('Translations', linesOf(readTranslations(split))),
  roundTrips('Declaration of Human Rights', linesOf(readProse(split))),
  roundTrips("English, from the docs of VS Code's API", english),
]);
printTable('Tokens of source trees that are "decoded"', falseAlarms());
printTable('A hover on the largest excerpt', [slowestHover()]);
