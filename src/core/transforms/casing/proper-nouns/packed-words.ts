// A sorted list of words, each as a digit that says how much of the one before stays, and the rest.

const LONGEST_SHARED_START = 9;

export function packWords(words: Iterable<string>): string {
  let previous = '';
  let packed = '';
  for (const word of [...new Set(words)].sort()) {
    let shared = 0;
    while (shared < LONGEST_SHARED_START && word[shared] === previous[shared]) shared++;
    packed += shared + word.slice(shared);
    previous = word;
  }
  return packed;
}

export function unpackWords(packed: string): Set<string> {
  const words = new Set<string>();
  let word = '';
  for (const entry of packed.match(/\d\D+/g) ?? [])
    words.add((word = word.slice(0, Number(entry[0])) + entry.slice(1)));
  return words;
}
