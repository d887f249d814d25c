// The speed of `scan` and `fix` beside ftfy-js, which is run line by line since it gives no positions.
import { readFileSync } from 'node:fs';
import { fix_encoding } from 'ftfy-js';
import { fix, scan } from '../../dist/core';
import { evenly } from '../../scripts/corpus/garble';
import { hasNonAscii, readProse, readTranslations } from '../../scripts/corpus/read';
import { utf8As } from './garble';
import { printTable, race } from './measure';

const LINES = 20_000;

const code = readFileSync(require.resolve('typescript'), 'utf8')
  .slice(0, 2_000_000)
  .split('\n')
  .filter((line) => !hasNonAscii(line));
const translations = evenly([...readTranslations('held-out').values()].flat(), LINES);
const paragraphs = evenly([...readProse('held-out').values()].flat(), LINES / 4);

function compare(name, lines, work) {
  // The copy is flat, and ASCII is stored a byte a character, as when a file has been read.
  const text = Buffer.from(lines.join('\n')).toString();
  const [ours, peer] = race([() => work(text), () => lines.map((line) => fix_encoding(line))], 15);
  return {
    Work: name,
    'Million characters': text.length / 1e6,
    'Ours, ms': ours,
    'fix_encoding, ms': peer,
    'Times as fast': peer / ours,
  };
}

printTable('With every rule on, beside ftfy-js', [
  compare('scan of ASCII code', code, (text) => scan(text, { language: 'javascript' })),
  compare('scan of clean text in many languages', translations, scan),
  compare('fix of the same text, garbled', translations.map(utf8As('windows-1252')), fix),
  compare('scan of paragraphs in many languages', paragraphs, scan),
  compare('fix of the same paragraphs, garbled', paragraphs.map(utf8As('windows-1252')), fix),
]);
