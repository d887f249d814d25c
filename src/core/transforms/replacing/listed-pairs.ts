// What the readers of each format of pair list share.
import { splitLines } from '../../text/lines';
import { TransformError } from '../../text/transform-error';

export interface ListedPair {
  from: string;
  to: string;
  /** Where it stands in the list. */
  offset: number;
  /** A space at the edge of one cell counts, and looks like a slip. */
  hasStraySpace?: boolean;
}

export function lineAt(list: string, offset: number): number {
  return splitLines(list.slice(0, offset)).length;
}

/** `trouble` reads on from "Line 3 of the list". */
export function refusalAt(list: string, offset: number, trouble: string): TransformError {
  return new TransformError(`Line ${lineAt(list, offset)} of the list ${trouble}`, offset);
}

const COLUMN_NAMES: [from: RegExp, to: RegExp][] = [
  [/^from$/, /^to$/],
  [/^(?:find|search|pattern|original)(?:what|for)?$/, /^replace(?:ment|with)?$/],
  [/^old(?:text|value|name|word|id|guid|url)?$/, /^new(?:text|value|name|word|id|guid|url)?$/],
  [/^source$/, /^target$/],
];

/** Which of a header's cells, or an object's keys, stand for "from" and "to". */
export function findColumns(names: readonly string[]): [from: number, to: number] | undefined {
  const plain = names.map((name) => name.toLowerCase().replace(/[\s_-]/g, ''));
  for (const [fromName, toName] of COLUMN_NAMES) {
    const from = plain.findIndex((name) => fromName.test(name));
    const to = plain.findIndex((name) => toName.test(name));
    if (from >= 0 && to >= 0) return [from, to];
  }
  return undefined;
}
