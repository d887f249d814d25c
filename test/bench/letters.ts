// How quiet `homoglyph` and `decomposed` are on real text, and whether they find what is planted in
// it. With --list, it prints the words that they flag.
import fc from 'fast-check';
import { readProse, readTranslations } from '../../scripts/corpus/read';
import { oneRule } from '../core/one-rule';
import { printTable } from './measure';

/** Letters that no font tells apart, listed here and not taken from the rule's own table. */
const IN_LATIN = { Cyrillic: 'aceopxyABCEHKMOPTX', Greek: 'oABEHIKMNOPTXYZ' };
const IN_OWN_SCRIPT = {
  Cyrillic:
    '\u0430\u0441\u0435\u043e\u0440\u0445\u0443\u0410\u0412\u0421\u0415\u041d\u041a\u041c\u041e\u0420\u0422\u0425',
  Greek:
    '\u03bf\u0391\u0392\u0395\u0397\u0399\u039a\u039c\u039d\u039f\u03a1\u03a4\u03a7\u03a5\u0396',
};
const PLANTS = 20_000;

const sampleOf = (values) =>
  fc
    .sample(fc.nat(values.length - 1), { seed: 1, numRuns: PLANTS, unbiased: true })
    .map((at) => values[at]);

function flaggedRow(rule, source, lines) {
  const { findingsIn } = oneRule(rule);
  const flagged = lines.filter((line) => findingsIn(line).length > 0);
  if (process.argv.includes('--list')) {
    for (const line of flagged) console.log(findingsIn(line)[0].message, line.slice(0, 80));
  }
  const perTenThousand = (10_000 * flagged.length) / lines.length;
  return {
    Rule: rule,
    Text: source,
    Lines: lines.length,
    Flagged: flagged.length,
    'In 10,000': perTenThousand,
  };
}

function recallRow(name, rule, pairs) {
  const { findingsIn, repaired } = oneRule(rule);
  const share = (isRight) => (100 * pairs.filter(isRight).length) / pairs.length;
  return {
    Planted: name,
    Lines: pairs.length,
    'Found (%)': share(([, planted]) => findingsIn(planted).length > 0),
    'Restored exactly (%)': share(([line, planted]) => repaired(planted) === line),
  };
}

/** One letter of a word of two letters or more becomes its twin. */
function substitutions(lines, script, letters, twins) {
  const word = new RegExp(`(?<![\\p{L}\\\\%])\\p{sc=${script}}{2,}(?!\\p{L})`, 'gu');
  const placesIn = (line) =>
    [...line.matchAll(word)].flatMap(({ 0: text, index }) =>
      text.split('').flatMap((letter, at) => (letters.includes(letter) ? index + at : [])),
    );
  const hasWord = new RegExp(word.source, 'u');
  return sampleOf(lines.filter((line) => hasWord.test(line))).flatMap((line, turn) => {
    const places = placesIn(line);
    if (places.length === 0) return [];
    const at = places[turn % places.length];
    return [[line, line.slice(0, at) + twins[letters.indexOf(line[at])] + line.slice(at + 1)]];
  });
}

function decompositions(lines, letters) {
  const hosts = lines.filter((line) => letters.test(line) && line === line.normalize('NFC'));
  return sampleOf(hosts).map((line) => [line, line.normalize('NFD')]);
}

const translations = [...readTranslations('held-out').values()].flat();
const prose = [...readProse('held-out').values()].flat();

printTable(
  'Lines flagged (held-out)',
  ['homoglyph', 'decomposed'].flatMap((rule) => [
    flaggedRow(rule, 'Translations', translations),
    flaggedRow(rule, 'Declaration of Human Rights', prose),
  ]),
);

const COMPOSED = {
  Latin: /[à-åè-ïñ-öù-ýčšž]/,
  Cyrillic: /[йё]/,
  Greek: /[ά-ί]/,
  Kana: /[がでドプ]/,
  Hangul: /[가-힣]/,
};
printTable('Planted in the translations (held-out)', [
  ...Object.entries(IN_OWN_SCRIPT).flatMap(([script, own]) => [
    recallRow(
      `${script} in Latin`,
      'homoglyph',
      substitutions(translations, 'Latin', IN_LATIN[script], own),
    ),
    recallRow(
      `Latin in ${script}`,
      'homoglyph',
      substitutions(translations, script, own, IN_LATIN[script]),
    ),
  ]),
  ...Object.entries(COMPOSED).map(([script, letters]) =>
    recallRow(`Decomposed ${script}`, 'decomposed', decompositions(translations, letters)),
  ),
]);
