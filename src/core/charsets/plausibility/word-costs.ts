// What one token costs in each language, in bits. Each language has a model of letter triples that
// backs off to pairs and single letters, stored so that a token's cost is the sum of its grams' weights.
import { onFirstUse } from '../../text/on-first-use';
import { unitAt } from '../../text/units';
import { BOUNDARY, gramKey, KEY_BITS, loadSmallLetters, UNSEEN_BITS } from './grams';
import { STEPS_PER_BIT } from './model';
import { unpack, unpackSigned } from './packed-numbers';

const BUCKET_SHIFT = 10;

/** What a letter's case costs after that of the letters before it. */
const CASE_BITS = {
  firstCapital: 1.5,
  secondCapital: 3,
  /** As in "camelCase" and "PDFs". */
  changeInAscii: 5,
  change: 11,
};

export const loadLanguageTable = onFirstUse(
  (): typeof import('./languages.generated').LANGUAGES =>
    require('./languages.generated').LANGUAGES,
);

/** The entries of the gram at `keys[i]` lie from `starts[i]` to `starts[i + 1]`. */
export const loadGrams = onFirstUse(() => {
  const table = loadLanguageTable();
  const keys = new Int32Array(unpack(table.keyGaps));
  const counts = unpack(table.entryCounts);
  const starts = new Int32Array(keys.length + 1);
  const languages = new Uint8Array(unpack(table.languageGaps));
  const buckets = new Int32Array(1 << (KEY_BITS - BUCKET_SHIFT));
  for (let i = 0; i < keys.length; i++) {
    if (i > 0) keys[i]! += keys[i - 1]!;
    starts[i + 1] = starts[i]! + counts[i]!;
    for (let entry = starts[i]! + 1; entry < starts[i + 1]!; entry++)
      languages[entry]! += languages[entry - 1]!;
  }
  for (let i = keys.length - 1; i >= 0; i--) buckets[keys[i]! >> BUCKET_SHIFT] = i;
  const weights = unpackSigned(table.weights);
  return { keys, starts, languages, weights, buckets };
});

/** In the order of the table's `names`. */
export function wordCosts(token: string): number[] {
  const { keys, starts, languages, weights, buckets } = loadGrams();
  const small = loadSmallLetters();
  const base = (token.length + 1) * UNSEEN_BITS + costOfCase(token);
  const costs = loadLanguageTable().names.map(() => base);
  const add = (key: number): void => {
    let i = buckets[key >> BUCKET_SHIFT]!;
    while (keys[i]! < key && keys[i]! >> BUCKET_SHIFT === key >> BUCKET_SHIFT) i++;
    if (keys[i] !== key) return;
    for (let entry = starts[i]!; entry < starts[i + 1]!; entry++)
      costs[languages[entry]!]! += weights[entry]! / STEPS_PER_BIT;
  };
  for (let i = 0, first = 0, second = BOUNDARY, { length } = token; i <= length; i++) {
    const third = i < length ? small[unitAt(token, i)]! : BOUNDARY;
    add(gramKey(0, 0, third));
    add(gramKey(0, second, third));
    if (first !== 0) add(gramKey(first, second, third));
    first = second;
    second = third;
  }
  return costs;
}

const NEITHER = 0;
const SMALL = 1;
const CAPITAL = 2;

const loadCases = onFirstUse(() =>
  new Uint8Array(0x2000).map((_, unit) => {
    const character = String.fromCharCode(unit);
    if (character !== character.toLowerCase()) return CAPITAL;
    // Capitals often keep "ß".
    return character === character.toUpperCase() || character === 'ß' ? NEITHER : SMALL;
  }),
);

function costOfCase(token: string): number {
  const cases = loadCases();
  let cost = 0;
  for (let i = 0, earlier = NEITHER, previous = NEITHER, { length } = token; i < length; i++) {
    const own = cases[unitAt(token, i)] ?? NEITHER;
    const isChange =
      own === CAPITAL
        ? previous === SMALL
        : own === SMALL && previous === CAPITAL && earlier === CAPITAL;
    if (isChange) {
      const isAscii = (unitAt(token, i) | unitAt(token, i - 1)) < 0x80;
      cost += isAscii ? CASE_BITS.changeInAscii : CASE_BITS.change;
    } else if (own === CAPITAL && previous === NEITHER) cost += CASE_BITS.firstCapital;
    else if (own === CAPITAL && earlier !== CAPITAL) cost += CASE_BITS.secondCapital;
    earlier = previous;
    previous = own;
  }
  return cost;
}
