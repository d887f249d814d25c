// How surprising a text is, in bits, in the language that suits it best. This knows what the general
// model cannot: that "ð" is at home in Icelandic words, and a misread "ğ" in Turkish ones.
import { onFirstUse } from '../../text/on-first-use';
import { TOKEN } from './grams';
import { costAsList, costToStartList } from './list-cost';
import { costOf } from './model';
import { loadLanguageTable, wordCosts } from './word-costs';

/** What a word costs on top when it is from elsewhere, as a name or a term is. */
const BORROWED = { ascii: 3, other: 7, inUnknownLanguage: 1.5 };
/** What it costs to name the language of such a word. */
const NAMING_BITS = 3;
/** The words in ASCII may all be of another language, as the code around a comment is. */
const OTHER_ASCII = { inLatinScript: 11, inOtherScript: 3 };
/** Characters between tokens. East Asian encodings take some of them into their own. */
const BETWEEN = { space: 1, noBreakSpace: 9, other: 5 };
const UNEXPECTED_LANGUAGE_BITS = 11;
const ANY_LANGUAGE_BITS = 4;
const UNKNOWN_LANGUAGE_BITS = 5;

/** Longer ones seldom recur, and as slices they would keep their whole text in memory. */
const LONGEST_REMEMBERED = 12;
const MOST_REMEMBERED = 4000;
const NON_ASCII = /[^\0-\x7f]/;

/** The bits against each language before a text is seen. The last is for those that have no model. */
export type Expectation = readonly number[];

export const anyLanguage = onFirstUse((): Expectation => [
  ...loadLanguageTable().names.map(() => ANY_LANGUAGE_BITS),
  UNKNOWN_LANGUAGE_BITS,
]);

/** `likely` languages have the commonest first. */
export function expectationOf(likely: readonly string[]): Expectation {
  return [...loadLanguageTable().names, ''].map((name) =>
    likely.includes(name) ? Math.log2(1 + likely.indexOf(name)) : UNEXPECTED_LANGUAGE_BITS,
  );
}

export function costWith(costs: readonly number[], expected: Expectation): number {
  let least = Infinity;
  for (let i = 0; i < costs.length; i++) least = Math.min(least, costs[i]! + expected[i]!);
  return least;
}

export function costInAnyLanguage(text: string): number {
  return costWith(costsByLanguage(text), anyLanguage());
}

/** A token counts once however often it comes: its repeats are no further evidence. */
export function costsByLanguage(text: string): number[] {
  const ascii = anyLanguage().map(() => 0);
  const others = [...ascii];
  for (const token of new Set(text.match(TOKEN))) {
    const sums = NON_ASCII.test(token) ? others : ascii;
    const costs = rememberedCosts(token);
    for (let i = 0; i < sums.length; i++) sums[i]! += costs[i]!;
  }
  const { latinCount } = loadLanguageTable();
  const leastAscii = Math.min(...ascii);
  const between = costBetweenTokens(text);
  return others.map((cost, i) => {
    const change = i < latinCount ? OTHER_ASCII.inLatinScript : OTHER_ASCII.inOtherScript;
    return cost + between + Math.min(ascii[i]!, leastAscii + change);
  });
}

function costBetweenTokens(text: string): number {
  let cost = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    const isLetter = (unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x7a;
    if (unit === 0xa0) cost += BETWEEN.noBreakSpace;
    else if (unit <= 0x20) cost += BETWEEN.space;
    else if (unit < 0x80 && !isLetter) cost += BETWEEN.other;
  }
  return cost;
}

const remembered = new Map<string, number[]>();

function rememberedCosts(token: string): number[] {
  if (token.length > LONGEST_REMEMBERED) return tokenCosts(token);
  if (remembered.size === MOST_REMEMBERED) remembered.clear();
  let costs = remembered.get(token);
  if (!costs) remembered.set(token, (costs = tokenCosts(token)));
  return costs;
}

function tokenCosts(token: string): number[] {
  const costs = wordCosts(token);
  const asList = costToStartList(true) + costAsList(token, 0, token.length);
  const isAlphabetic = token.charCodeAt(token.length >> 1) < 0x2e80;
  const anywhere = Math.min(
    costOf(token),
    Math.min(...costs) + NAMING_BITS,
    isAlphabetic ? asList : Infinity,
  );
  const borrowed = anywhere + (NON_ASCII.test(token) ? BORROWED.other : BORROWED.ascii);
  for (let i = 0; i < costs.length; i++) costs[i] = Math.min(costs[i]!, borrowed);
  costs.push(anywhere + BORROWED.inUnknownLanguage);
  return costs;
}
