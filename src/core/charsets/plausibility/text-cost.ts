// How surprising a text is, in bits, in the language that suits it best. This knows what the general
// model cannot: that "ð" is at home in Icelandic words, and a misread "ğ" in Turkish ones.
import { onFirstUse } from '../../text/on-first-use';
import { rememberedIfShort } from '../../text/remembered';
import { unitAt } from '../../text/units';
import { TOKEN } from './grams';
import { costAsList, START_OF_LIST } from './list-cost';
import { costOf } from './model';
import { loadLanguageTable, wordCosts } from './word-costs';

/** What a word costs on top when it is from elsewhere, as a name or a term is. */
const BORROWED = { ascii: 3, other: 7, inUnknownLanguage: 1.5 };
/** What it costs to name the language of such a word. */
const NAMING_BITS = 3;
/** The words in ASCII may all be of another language, as the code around a comment is. */
const OTHER_ASCII = { inLatinScript: 11, inOtherScript: 3 };
/** Characters between tokens. East Asian encodings take some of them into their own. */
const BETWEEN = { space: 1, noBreakSpace: 9, needless: 9, softHyphen: 11, other: 5 };
const UNEXPECTED_LANGUAGE_BITS = 11;
const ANY_LANGUAGE_BITS = 4;
const UNKNOWN_LANGUAGE_BITS = 5;

const MOST_REMEMBERED = 4000;
const NON_ASCII = /[^\0-\x7f]/;
const BEYOND_ALPHABETS = /[\u2e80-\uf8ff]/;

/** The bits against each language before a text is seen. The last is for those that have no model. */
export type Expectation = readonly number[];

export const anyLanguage = onFirstUse((): Expectation => [
  ...loadLanguageTable().names.map(() => ANY_LANGUAGE_BITS),
  UNKNOWN_LANGUAGE_BITS,
]);

/** `likely` languages have the commonest first. */
export function expectationOf(likely: readonly string[]): Expectation {
  const bits = loadLanguageTable().names.map((name) =>
    likely.includes(name) ? Math.log2(1 + likely.indexOf(name)) : UNEXPECTED_LANGUAGE_BITS,
  );
  return [...bits, Infinity];
}

export function costWith(costs: readonly number[], expected: Expectation): number {
  let least = Infinity;
  for (let i = 0; i < costs.length; i++) least = Math.min(least, costs[i]! + expected[i]!);
  return least;
}

/** The bits by which a text is cheaper in an expected language than as a row of words from anywhere. */
export function fitOf(costs: readonly number[], expected: Expectation): number {
  return costs.at(-1)! - costWith(costs, expected);
}

export function costInAnyLanguage(text: string): number {
  return costWith(costsByLanguage(text), anyLanguage());
}

/** A token counts once however often it comes: its repeats are no further evidence. */
export function costsByLanguage(text: string): number[] {
  const ascii = anyLanguage().map(() => 0);
  const others = [...ascii];
  for (const token of new Set(text.replaceAll('\u00ad', '').match(TOKEN))) {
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
  for (let i = 0, { length } = text; i < length; i++) {
    const unit = unitAt(text, i);
    const isLetter = (unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x7a;
    if (unit <= 0x20) cost += BETWEEN.space;
    else if (unit < 0x80 && !isLetter) cost += BETWEEN.other;
    else if (unit === 0xad) cost += BETWEEN.softHyphen;
    else if (unit === 0xa0) cost += costOfNoBreakSpace(text.slice(Math.max(0, i - 1), i + 2));
  }
  return cost;
}

/** `around` holds it and its two neighbours. */
function costOfNoBreakSpace(around: string): number {
  if (around.startsWith('\u00a0\u00a0')) return BETWEEN.space;
  return BETWEEN.noBreakSpace + (/ \u00a0[a-z]|[a-z]\u00a0 /i.test(around) ? BETWEEN.needless : 0);
}

const rememberedCosts = rememberedIfShort(tokenCosts, MOST_REMEMBERED);

function tokenCosts(token: string): number[] {
  const costs = wordCosts(token);
  const asList = START_OF_LIST + costAsList(token, 0, token.length);
  const anywhere = Math.min(
    costOf(token),
    Math.min(...costs) + NAMING_BITS,
    BEYOND_ALPHABETS.test(token) ? Infinity : asList,
  );
  const borrowed = anywhere + (NON_ASCII.test(token) ? BORROWED.other : BORROWED.ascii);
  for (let i = 0; i < costs.length; i++) costs[i] = Math.min(costs[i]!, borrowed);
  costs.push(anywhere + BORROWED.inUnknownLanguage);
  return costs;
}
