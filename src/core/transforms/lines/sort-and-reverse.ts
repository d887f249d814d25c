import { choice, flag, withDefault } from '../../options/option';
import { countGraphemes } from '../../text/graphemes';
import { remembered } from '../../text/remembered';
import { checkResultLength } from '../../text/result-size';
import { type CommonValues, defineTransform } from '../declaration';
import { rearrange } from './comma-list';
import { type Amount, firstNumberReader } from './first-number';
import { amongThemselves, hasSeveralLines, rewriteLines } from './rewrite-lines';

const KEYS = ['text', 'length', 'number'] as const;

interface Sorting extends CommonValues {
  by: (typeof KEYS)[number];
  descending: boolean;
}

export const sortLines = defineTransform({
  id: 'sortLines',
  title: 'Sort Lines',
  description: "Sorts lines in natural order, and keeps a list's commas in place.",
  synonyms: ['order', 'alphabetize', 'natural', 'ascending', 'descending', 'by length'],
  scope: 'lines',
  options: {
    by: withDefault(
      choice("What to compare: each line's text, its length or its first number.", KEYS),
      'text',
    ),
    descending: flag('Put the greatest first.'),
  },
  example: { input: '"file10",\n"File2",\n"file1"', output: '"file1",\n"File2",\n"file10"' },
  suits: hasSeveralLines,
  run(text, options) {
    checkResultLength(text.length);
    return rewriteLines(text, (lines) => sorted(lines, options));
  },
  runTogether: (texts, options) => amongThemselves(texts, (lines) => sorted(lines, options)),
});

export const reverseLines = defineTransform({
  id: 'reverseLines',
  title: 'Reverse Lines',
  description: "Puts lines in the opposite order, and keeps a list's commas in place.",
  synonyms: ['tac', 'flip', 'upside down', 'swap selections'],
  scope: 'lines',
  example: { input: 'one\ntwo\nthree', output: 'three\ntwo\none' },
  suits: hasSeveralLines,
  run: (text, { language }) => rewriteLines(text, (lines) => reversed(lines, language)),
  runTogether: (texts, { language }) =>
    amongThemselves(texts, (lines) => reversed(lines, language)),
});

function reversed(lines: string[], language: string): string[] {
  return rearrange(lines, language, (items) => indexesOf(items).reverse());
}

function sorted(lines: string[], options: Sorting): string[] {
  return rearrange(lines, options.language, (items) =>
    indexesOf(items).sort(comparison(items, options)),
  );
}

function indexesOf(items: string[]): number[] {
  return items.map((_, index) => index);
}

/** English stands in for an unknown locale, since the machine's own would differ between users. */
const collatorFor = remembered((locale) => new Intl.Collator([locale, 'en'], { numeric: true }));

/** Compares two items by their indexes. */
function comparison(
  items: string[],
  { by, descending, locale }: Sorting,
): (one: number, other: number) => number {
  const direction = descending ? -1 : 1;
  if (by === 'text') {
    const { compare } = collatorFor(locale);
    const texts = items.map((item) => item.trim());
    return (one, other) => direction * compare(texts[one]!, texts[other]!);
  }
  const amounts = items.map(by === 'length' ? countGraphemes : firstNumberReader(locale));
  return (one, other) => compareAmounts(amounts[one], amounts[other], direction);
}

/** Lines without a number go last in either direction. */
function compareAmounts(
  one: Amount | undefined,
  other: Amount | undefined,
  direction: number,
): number {
  if (one === undefined || other === undefined)
    return Number(one === undefined) - Number(other === undefined);
  return one < other ? -direction : one > other ? direction : 0;
}
