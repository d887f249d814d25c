import { flag } from '../../options/option';
import { caseless } from '../../text/caseless';
import { splitLines } from '../../text/lines';
import { checkResultLength } from '../../text/result-size';
import { defineTransform } from '../declaration';
import { rearrange } from './comma-list';
import { isBlank, rewriteLines } from './rewrite-lines';

const options = { ignoreCase: flag('Lines that differ only in letter case are the same.') };

export const removeDuplicateLines = defineTransform({
  id: 'removeDuplicateLines',
  title: 'Remove Duplicate Lines',
  description: 'Keeps the first of each set of equal lines, wherever the others are.',
  synonyms: ['uniq', 'unique', 'dedupe', 'deduplicate', 'distinct'],
  scope: 'lines',
  options,
  example: { input: 'red\ngreen\nred', output: 'red\ngreen' },
  suits: repeatsLine,
  run: (text, { ignoreCase, locale, language }) =>
    rewriteLines(text, (lines) =>
      rearrange(lines, language, (items) =>
        tally(items, ignoreCase, locale).map(({ first }) => first),
      ),
    ),
});

export const countLines = defineTransform({
  id: 'countLines',
  title: 'Count Lines',
  description: 'Gives each distinct line after its count and a tab, the commonest first.',
  synonyms: ['uniq -c', 'frequency', 'occurrences', 'tally', 'histogram'],
  scope: 'lines',
  options,
  example: { input: 'green\nred\nred', output: '2\tred\n1\tgreen' },
  suits: repeatsLine,
  run: (text, { ignoreCase, locale }) =>
    rewriteLines(text, (lines) =>
      tally(lines, ignoreCase, locale)
        .sort((one, other) => other.count - one.count)
        .map(({ first, count }) => `${count}\t${lines[first]}`),
    ),
});

function repeatsLine(text: string): boolean {
  const lines = splitLines(text).filter((line) => !isBlank(line));
  return new Set(lines).size < lines.length;
}

interface Tally {
  /** The index of the first of these lines. */
  first: number;
  count: number;
}

function tally(lines: string[], ignoreCase: boolean, locale: string): Tally[] {
  const tallies = new Map<string, Tally>();
  let length = -1;
  lines.forEach((line, index) => {
    const key = ignoreCase ? caseless(line, locale) : line;
    const known = tallies.get(key);
    if (known) known.count++;
    else {
      // This refuses long before a Map is full.
      checkResultLength((length += line.length + 1));
      tallies.set(key, { first: index, count: 1 });
    }
  });
  return [...tallies.values()];
}
