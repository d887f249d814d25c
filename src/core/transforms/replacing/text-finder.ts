// Finds any number of plain texts at once, with a radix tree: its size follows the number of
// texts, not their length, and the work at each place of the text does not grow with the list.
import type { Edit } from '../../text/edits';

interface Branch<Value> {
  /** What leads here from the parent. */
  label: string;
  /** By the first unit of their label. */
  children: Map<number, Branch<Value>> | undefined;
  /** That of the text which ends here. */
  value: Value | undefined;
}

/** Gives the replacement for a match, or undefined to pass it over. */
type Replacer<Value> = (value: Value, start: number, end: number) => string | undefined;

/** The leftmost match is replaced first, and of those that start together, the longest. */
export function textFinder<Value>(
  values: Iterable<[key: string, value: Value]>,
): (text: string, replace: Replacer<Value>) => Generator<Edit> {
  const root: Branch<Value> = { label: '', children: undefined, value: undefined };
  // Most places start no match, and this tells so quicker than the tree.
  const isFirstUnit = new Uint8Array(0x10000);
  for (const [key, value] of values) {
    branchFor(root, key).value ??= value;
    isFirstUnit[key.charCodeAt(0)] = 1;
  }

  return function* (text, replace) {
    for (let start = 0; start < text.length;) {
      const edit = isFirstUnit[text.charCodeAt(start)] && longestAt(root, text, start, replace);
      if (edit) yield edit;
      start = edit ? edit.end : start + 1;
    }
  };
}

/** The branch at which `key` ends, made if need be. */
function branchFor<Value>(root: Branch<Value>, key: string): Branch<Value> {
  let branch = root;
  for (let done = 0; done < key.length; done += branch.label.length) {
    const children = (branch.children ??= new Map<number, Branch<Value>>());
    const unit = key.charCodeAt(done);
    const child = children.get(unit);
    if (!child) {
      branch = { label: key.slice(done), children: undefined, value: undefined };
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
function splitBranch<Value>(branch: Branch<Value>, length: number): Branch<Value> {
  const label = branch.label.slice(0, length);
  branch.label = branch.label.slice(length);
  return { label, children: new Map([[branch.label.charCodeAt(0), branch]]), value: undefined };
}

function longestAt<Value>(
  root: Branch<Value>,
  text: string,
  start: number,
  replace: Replacer<Value>,
): Edit | undefined {
  let longest: Edit | undefined;
  let branch: Branch<Value> | undefined = root;
  let end = start;
  while (end < text.length && (branch = branch.children?.get(text.charCodeAt(end)))) {
    const { label, value } = branch;
    // Comparing a slice is much quicker than `startsWith` where a long label nearly matches.
    if (label.length > 1 && text.slice(end, end + label.length) !== label) break;
    end += label.length;
    const replacement = value === undefined ? undefined : replace(value, start, end);
    if (replacement !== undefined) longest = { start, end, text: replacement };
  }
  return longest;
}
