// Reads the pairs for `replaceMany` from a list as people save one. docs/replacing.md has the formats.
import { withOffset } from '../../text/lines';
import { quoted } from '../../text/quoted';
import { TransformError } from '../../text/transform-error';
import { readJsonPairs } from './json-pairs';
import { lineAt, type ListedPair, refusalAt } from './listed-pairs';
import type { Pair } from './pairs';
import { noteStraySpaces } from './stray-spaces';
import { readTablePairs } from './table-pairs';

/** Refuses a list that is empty, ambiguous or conflicting, and names the line. */
export function readPairList(text: string): Pair[] {
  const start = text.startsWith('\ufeff') ? 1 : 0;
  return withOffset(start, () => readPairs(text.slice(start)));
}

function readPairs(text: string): Pair[] {
  const byFrom = new Map<string, ListedPair>();
  for (const pair of readJsonPairs(text) ?? readTablePairs(text)) {
    const { from, to, offset } = pair;
    if (from === '') throw refusalAt(text, offset, 'has nothing to find.');
    const earlier = byFrom.get(from);
    if (!earlier) byFrom.set(from, pair);
    else if (earlier.to !== to) {
      const other = `line ${lineAt(text, earlier.offset)} replaces it with ${quoted(earlier.to)}`;
      throw refusalAt(text, offset, `replaces ${quoted(from)} with ${quoted(to)}, but ${other}.`);
    }
  }
  if (byFrom.size === 0) throw new TransformError('The list holds no pairs.');
  const listed = [...byFrom.values()];
  const pairs = listed.map(({ from, to }): Pair => [from, to]);
  noteStraySpaces(text, listed, pairs);
  return pairs;
}
