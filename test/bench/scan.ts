// The speed of `scan` beside ftfy-js, which is run line by line since it gives no positions.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fix_text } from 'ftfy-js';
import { hasNonAscii, readTranslations } from '../../scripts/corpus/read';
import { scan } from '../../dist/core';
import { printTable, time } from './measure';

const LENGTH = 2_000_000;
const BEYOND_ASCII = /[^\t\n\r -~]/g;

const code = readFileSync(require.resolve('typescript'), 'utf8')
  .slice(0, LENGTH)
  .split('\n')
  .filter((line) => !hasNonAscii(line))
  .join('\n');
// A copy that is stored a byte a character, as an ASCII file is when it has been read.
const asciiCode = Buffer.from(code).toString();

const translations = [...readTranslations('held-out').values()].flat();
const multilingual = translations.filter((_, i) => i % 10 === 0).join('\n');

function compare(name, text, language, target) {
  const ours = time(() => scan(text, { language }), 9);
  const ftfy = time(() => text.split('\n').map((line) => fix_text(line)), 3);
  return {
    Text: name,
    'Million characters': text.length / 1e6,
    'scan (ms)': ours,
    'ftfy-js (ms)': ftfy,
    'Times as fast': ftfy / ours,
    Target: target,
  };
}

printTable('scan beside ftfy-js', [
  compare('ASCII code', asciiCode, 'javascript', 20),
  compare('Clean multilingual text', multilingual, 'plaintext', 3),
]);

assert.deepEqual(scan(asciiCode, { language: 'javascript' }), []);
const ours = time(() => scan(asciiCode, { language: 'javascript' }), 51);
const bare = time(() => asciiCode.match(BEYOND_ASCII), 51);
printTable('scan of ASCII code beside one bare regular-expression pass', [
  { 'scan (ms)': ours, 'Bare pass (ms)': bare, 'Ratio (target: 2 at most)': ours / bare },
]);
