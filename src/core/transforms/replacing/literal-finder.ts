// Finds any number of plain texts at once, with a radix tree: its size follows the number of
// pairs, not their length, and the work at each place of the text does not grow with the list.
import { onFirstUse } from '../../text/on-first-use';
import { quoted } from '../../text/quoted';
import { TransformError } from '../../text/transform-error';
import type { Finder, Pair, Search } from './pairs';
import { edgesOf, type EdgeTest } from './word-edges';

interface Branch {
  /** What leads here from the parent. */
  label: string;
  /** By the first unit of their label. */
  children: Map<number, Branch> | undefined;
  /** The pair whose text to find ends here. */
  pair: Pair | undefined;
}

export function literalFinder({ pairs, wholeWord, ignoreCase, locale }: Search): Finder {
  const fold = (text: string): string => (ignoreCase ? foldCase(text, locale) : text);
  const replacements = replacementsOf(pairs);
  const root: Branch = { label: '', children: undefined, pair: undefined };
  // Most places start no match, and this tells so quicker than the tree.
  const isFirstUnit = new Uint8Array(0x10000);
  for (const pair of pairs) {
    const key = fold(pair[0]);
    branchFor(root, key).pair ??= pair;
    isFirstUnit[key.charCodeAt(0)] = 1;
  }

  return function* (text) {
    const folded = fold(text);
    const isEdge = edgesOf(text, wholeWord);
    for (let start = 0; start < text.length;) {
      const pair = isFirstUnit[folded.charCodeAt(start)] && longestAt(root, folded, start, isEdge);
      if (!pair) {
        start++;
        continue;
      }
      const end = start + pair[0].length;
      // Of pairs that differ only in case, the one spelled like the text wins.
      const exact = ignoreCase ? replacements.get(text.slice(start, end)) : undefined;
      yield { start, end, text: exact ?? pair[1] };
      start = end;
    }
  };
}

function replacementsOf(pairs: readonly Pair[]): Map<string, string> {
  const replacements = new Map<string, string>();
  pairs.forEach(([from, to], index) => {
    if ((replacements.get(from) ?? to) !== to) {
      const first = pairs.findIndex((pair) => pair[0] === from);
      throw new TransformError(
        `Pairs ${first + 1} and ${index + 1} give different replacements for ${quoted(from)}.`,
      );
    }
    replacements.set(from, to);
  });
  return replacements;
}

/** The branch at which `key` ends, made if need be. */
function branchFor(root: Branch, key: string): Branch {
  let branch = root;
  for (let done = 0; done < key.length; done += branch.label.length) {
    const children = (branch.children ??= new Map<number, Branch>());
    const unit = key.charCodeAt(done);
    const child = children.get(unit);
    if (!child) {
      branch = { label: key.slice(done), children: undefined, pair: undefined };
    } else {
      let shared = 1;
      while (shared < child.label.length && child.label[shared] === key[done + shared]) shared++;
      branch = shared < child.label.length ? splitBranch(child, shared) : child;
    }
    if (branch !== child) children.set(unit, branch);
  }
  return branch;
}

/** A new parent for `branch`, which takes over the start of its label. */
function splitBranch(branch: Branch, length: number): Branch {
  const label = branch.label.slice(0, length);
  branch.label = branch.label.slice(length);
  return { label, children: new Map([[branch.label.charCodeAt(0), branch]]), pair: undefined };
}

function longestAt(root: Branch, text: string, start: number, isEdge: EdgeTest): Pair | undefined {
  let longest: Pair | undefined;
  let branch: Branch | undefined = root;
  let end = start;
  while (end < text.length && (branch = branch.children?.get(text.charCodeAt(end)))) {
    const { label, pair } = branch;
    // Comparing a slice is much quicker than `startsWith` where a long label nearly matches.
    if (label.length > 1 && text.slice(end, end + label.length) !== label) break;
    end += label.length;
    if (pair && isEdge(end)) longest = pair;
  }
  return longest && isEdge(start) ? longest : undefined;
}

/** Lower-case letters that are a second form of another, such as the final sigma and the long s. */
const secondForms = onFirstUse(() => /\p{Changes_When_Casefolded}/gu);

/** One spelling for all cases of a text, of the same length, so that offsets carry over. */
function foldCase(text: string, locale: string): string {
  const dotless = /^(?:tr|az)\b/.test(locale) ? text.replaceAll('I', 'ı') : text;
  return dotless
    .replaceAll('İ', 'i')
    .toLowerCase()
    .replace(secondForms(), (letter) => {
      const folded = letter.toUpperCase().toLowerCase();
      return folded.length === letter.length ? folded : letter;
    });
}
