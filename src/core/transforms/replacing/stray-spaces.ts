// In a table a cell's outer spaces count, so " colour ,color" would glue three words together.
import { counted } from '../../text/counted';
import { quoted } from '../../text/quoted';
import { lineAt, type ListedPair } from './listed-pairs';
import type { Pair } from './pairs';
import { type Cell, isBlank, unpadded } from './table-rows';

/** Quotes show that a space is meant. So does a pair that is about the space, or deletes a word with one. */
export function hasStraySpace(from: Cell, to: Cell): boolean {
  if (isBlank(from) || unpadded(from).text === unpadded(to).text) return false;
  const strays = [0, -1].filter((edge) => {
    const spaced = [from, to].filter(({ text }) => text.at(edge) === ' ');
    return spaced.length === 1 && spaced[0]!.quoting !== 'quoted';
  });
  return isBlank(to) ? to.text === '' && strays.length === 2 : strays.length > 0;
}

/** A list is read before the transform runs, which is the one that can tell the user. */
const warnings = new WeakMap<Pair, string>();

/** `pairs` are what `listed` became. */
export function noteStraySpaces(list: string, listed: ListedPair[], pairs: Pair[]): void {
  const [first, ...others] = listed.filter((pair) => pair.hasStraySpace);
  if (!first) return;
  const change = `replaces ${quoted(first.from)} with ${quoted(first.to)}, spaces included`;
  const more =
    others.length > 0 ? ` The same goes for ${counted(others.length, 'later line')}.` : '';
  warnings.set(
    pairs[0]!,
    `Line ${lineAt(list, first.offset)} of the list ${change}. Remove the stray space, or put the cell in double quotes if it is meant.${more}`,
  );
}

export function straySpaceWarning([first]: readonly Pair[]): string | undefined {
  return first && warnings.get(first);
}
