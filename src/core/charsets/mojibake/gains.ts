// What repairing each stretch of a line would save, in bits.
import { applyEdits } from '../../text/edits';
import { costAsList } from '../plausibility/list-cost';
import { costOf } from '../plausibility/model';
import type { Candidate } from './reading';

/** How far past a stretch the model still feels it. */
const REACH = 4;
const ALPHABETIC = /[À-ÖØ-öø-\u024f\u0386-\u04ff]/;
const ALPHABET_IN_BOTH_CASES = /MmNn|МмНн/;
/** Tables of code pages hold nothing from here on. */
const END_OF_CODE_PAGES = 0x2600;

/** Strays are the characters outside ASCII that no candidate covers. */
export function gainsOf(line: string, candidates: Candidate[], straysMatter: boolean): number[] {
  const guessed = applyEdits(
    line,
    candidates.map(({ start, end, guess }) => ({ start, end, text: guess })),
  );
  const isAlphabet = ALPHABET_IN_BOTH_CASES.test(line);
  /** What the guesses so far have added to offsets. */
  let shift = 0;
  return candidates.map(({ start, end, guess, doubt }, i) => {
    const nextStart = candidates[i + 1]?.start ?? line.length + 1;
    // What follows is priced too, but never twice.
    const tail = Math.min(REACH, nextStart - end);
    const strayBefore = candidates[i - 1]?.end === start ? 0 : line.charCodeAt(start - 1);
    const strayAfter = nextStart === end ? 0 : line.charCodeAt(end);
    const mayBeInList = isAlphabet || (straysMatter && isAmongStrays(strayBefore, strayAfter));

    const asText = costOf(line, start, end + tail);
    const asList = mayBeInList
      ? costAsList(line, start, end) + costOf(line, end, end + tail)
      : Infinity;
    const asRepaired = costOf(guessed, start + shift, start + shift + guess.length + tail);
    shift += guess.length - (end - start);
    return Math.min(asText, asList) - asRepaired - doubt;
  });
}

/** A whole word gets garbled, so a sequence that touches letters that it leaves is likely chance. */
function isAmongStrays(before: number, after: number): boolean {
  const isInTable = (unit: number): boolean => unit >= 0x80 && unit < END_OF_CODE_PAGES;
  const isLetter = (unit: number): boolean =>
    unit >= 0x80 && ALPHABETIC.test(String.fromCharCode(unit));
  return isLetter(before) || isLetter(after) || (isInTable(before) && isInTable(after));
}
