// Writes the models behind src/core/charsets/plausibility/word-costs.ts. Run it with tsx, after
// scripts/corpus/build.ts.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gramKey, TOKEN } from '../../src/core/charsets/plausibility/grams';
import { STEPS_PER_BIT } from '../../src/core/charsets/plausibility/model';
import { pack, unsigned } from '../../src/core/charsets/plausibility/packed-numbers';
import { hasNonAscii, PACKAGES, readTranslations } from '../corpus/read';
import { everydayCharacters, gramWeights } from './gram-weights';

const OUTPUT = join(__dirname, '../../src/core/charsets/plausibility/languages.generated.ts');

/** Each language's locales, of which the first names it. */
const LATIN = `en_GB fr es pt+pt_BR+pt_PT de it ca+ca@valencia nl sv da nb+nn+nb_NO fi is gl ga gd sq et
  eu af br cy oc fur ast co wa fy pl cs hu sk ro hr+bs+sr@latin sl tr az crh ku+kmr lt lv eo vi be@latin`;
const OTHER = `ru uk bg sr be mk kk tg mn tt ab el he yi ar fa ug th zh_CN zh_TW+zh_HK ja ko`;

const splits = [readTranslations('training'), readTranslations('more-training')];
const [latin, other] = [LATIN, OTHER].map((list) => list.split(/\s+/).map((one) => one.split('+')));

const tokensOf = (locales: string[]): string[] =>
  locales
    .flatMap((locale) => splits.flatMap((split) => split.get(locale) ?? []))
    // A mark for a menu's access key splits a word.
    .flatMap((line) => line.replace(/[_&](?=\p{L})/gu, '').match(TOKEN) ?? []);

/** The corpus has few lines in English, but what other scripts leave in ASCII is that, or code. */
const english = tokensOf(other.flat()).filter((token) => !hasNonAscii(token));

const entries = new Map<number, Map<number, number>>();
[...latin, ...other].forEach((locales, language) => {
  const [name] = locales;
  let tokens = tokensOf(locales);
  if (name === 'en_GB') tokens = tokens.concat(english);
  // East Asian tokens are whole phrases, with any words of ASCII inside.
  const everyday = everydayCharacters(name);
  if (language >= latin.length) tokens = tokens.filter(hasNonAscii);
  for (const [gram, bits] of gramWeights(tokens, everyday)) {
    const [third, second = 0, first = 0] = gram
      .split('')
      .map((unit) => unit.charCodeAt(0))
      .reverse();
    const key = gramKey(first, second, third);
    const steps = Math.round(bits * STEPS_PER_BIT);
    if (steps !== 0) entries.set(key, (entries.get(key) ?? new Map()).set(language, steps));
  }
});

const gaps = (numbers: number[]) => numbers.map((number, i) => number - (numbers[i - 1] ?? 0));
const keys = [...entries.keys()].sort((one, another) => one - another);
const rows = keys.map((key) => entries.get(key));
const table = {
  names: [...latin, ...other].map(([name]) => name.replace('_GB', '')),
  latinCount: latin.length,
  keyGaps: pack(gaps(keys)),
  entryCounts: pack(rows.map((row) => row.size)),
  languageGaps: pack(rows.flatMap((row) => gaps([...row.keys()]))),
  weights: pack(rows.flatMap((row) => [...row.values()].map(unsigned))),
};
const source = [
  "// Written by scripts/mojibake/build-languages.ts. Do not edit. Statistics of the translations in Debian's",
  `// ${[...PACKAGES.training, ...PACKAGES['more-training']].join(', ')}.`,
  `export const LANGUAGES = ${JSON.stringify(table, null, 2)};`,
  '',
].join('\n');
writeFileSync(OUTPUT, source);
console.log(`Wrote ${keys.length} grams in ${source.length} bytes to ${OUTPUT}`);
