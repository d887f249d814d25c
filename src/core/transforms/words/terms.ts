// Taking words out of a line: how it is cut up, and which spaces go with a word.
import { onFirstUse } from '../../text/on-first-use';
import { eachGrapheme } from '../../text/graphemes';
import { findWords } from '../../text/words';

/** What makes one term of "well-known", "notes.txt", "10:30" or an address. */
const LINK = /^(?:[-\u2010\u2011./\\@&:]|::|:\/\/)$/;

const patterns = onFirstUse(() => ({
  word: /^_*[\p{L}\p{N}]/u,
  holdsWord: /[\p{L}\p{N}]/u,
  opening: /^[\p{Ps}\p{Pi}¿¡]/u,
}));

/** Cuts a line into words (a compound is one), runs of spaces and single other characters. */
export function splitTerms(line: string): string[] {
  const terms: string[] = [];
  let done = 0;
  for (const { start, end } of findWords(line)) {
    const gap = line.slice(done, start);
    if (done > 0 && LINK.test(gap)) {
      terms[terms.length - 1] += line.slice(done, end);
    } else {
      pushGap(terms, gap);
      terms.push(line.slice(start, end));
    }
    done = end;
  }
  pushGap(terms, line.slice(done));
  return terms;
}

function pushGap(terms: string[], gap: string): void {
  if (gap === '') return;
  if (gap === ' ') return void terms.push(gap);
  for (const piece of gap.split(/(\s+)/)) {
    if (isSpace(piece)) terms.push(piece);
    else for (const character of eachGrapheme(piece)) terms.push(character);
  }
}

export function isWord(term: string): boolean {
  return patterns().word.test(term);
}

export function holdsWord(term: string): boolean {
  return patterns().holdsWord.test(term);
}

export function isSpace(term: string | undefined): boolean {
  return term !== undefined && /^\s/.test(term);
}

/**
 * Joins the terms, less those that `countToDrop` names from each index on. No doubled space is
 * left, and none after an opening bracket or before a comma. After each drop, `tidy` may take more
 * off what is kept, and says how many more terms to skip.
 */
export function joinWithout(
  terms: string[],
  countToDrop: (index: number) => number,
  tidy?: (kept: string[], following: string[]) => number,
): string {
  const kept: string[] = [];
  for (let index = 0; index < terms.length;) {
    const count = countToDrop(index);
    if (count === 0) {
      kept.push(terms[index++]!);
      continue;
    }
    index += count;
    index += tidy?.(kept, terms.slice(index, index + 3)) ?? 0;
    const next = terms[index];
    // Of two spaces, a tab or a wider one is layout, and stays.
    if (isSpace(next) && (endsOpen(kept) || (next === ' ' && isSpace(kept.at(-1))))) index++;
    else if (isSpace(kept.at(-1)) && !needsSpaceBefore(next)) kept.pop();
  }
  return kept.join('');
}

function endsOpen(terms: string[]): boolean {
  const last = terms.at(-1);
  if (last === undefined || patterns().opening.test(last)) return true;
  return (last === '"' || last === "'") && isSpace(terms.at(-2) ?? ' ');
}

function needsSpaceBefore(term: string | undefined): boolean {
  return term !== undefined && (holdsWord(term) || patterns().opening.test(term));
}
