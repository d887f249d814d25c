import { onFirstUse } from './on-first-use';

/** A test for membership in a list of words that white space separates. */
export function wordSet(list: string): (word: string | undefined) => boolean {
  const words = onFirstUse(() => new Set<string | undefined>(list.trim().split(/\s+/)));
  return (word) => words().has(word);
}
