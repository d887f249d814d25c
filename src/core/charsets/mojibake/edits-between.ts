import type { Edit } from '../../text/edits';

/** No encoding has a byte below "@" inside a character, so every reading keeps those in place. */
const SEPARATOR = /[\0-?]/;

/** The edits that turn a line into another reading of its bytes, a word at most in each. */
export function editsBetween(line: string, repair: string): Edit[] {
  const repairedWords = repair.split(SEPARATOR);
  const edits: Edit[] = [];
  let start = 0;
  line.split(SEPARATOR).forEach((word, i) => {
    const repaired = repairedWords[i]!;
    if (word !== repaired) {
      const shorter = Math.min(word.length, repaired.length);
      const isKept = (one: string, other: string): boolean => one === other && one < '\x80';
      let [head, tail] = [0, 0];
      while (head < shorter - 1 && isKept(word[head]!, repaired[head]!)) head++;
      while (head + tail < shorter - 1 && isKept(word.at(-1 - tail)!, repaired.at(-1 - tail)!))
        tail++;
      const text = repaired.slice(head, repaired.length - tail);
      edits.push({ start: start + head, end: start + word.length - tail, text });
    }
    start += word.length + 1;
  });
  return edits;
}
