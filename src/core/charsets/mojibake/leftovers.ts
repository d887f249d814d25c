// Whether text is garbled still, or in a way that we cannot name. Where it may be, no fix is safe.
import { applyEdits, type Edit } from '../../text/edits';
import { rememberedBriefly } from '../../text/remembered';
import { oddnessOf } from '../plausibility/oddness';
import { FAINTLY_ODD } from './contest';
import { openingOf } from './mend';
import { piecesOf } from './pieces';
import { type Neighbours, watch, WATCH, watchedContest } from './watch';
import { BEYOND_CHANCE, countNonAscii, countStrays } from './weigh';

/** The oddness and the confidence in a mix-up at which text counts as garbled. */
interface Suspicion {
  oddness: number;
  confidence: number;
}

// All are far less than it takes to raise an alarm, since withholding a fix costs little.
const OF_A_FIX: Suspicion = { oddness: 1, confidence: 4 };
/** A no-break space and nothing else is far more often just that. */
const OF_A_SPACE: Suspicion = { oddness: 1, confidence: 6 };
const OF_A_REPAIR: Suspicion = { oddness: FAINTLY_ODD, confidence: 12 };
const OF_A_NEIGHBOUR: Suspicion = { oddness: WATCH.gate, confidence: 24 };
/** Text that is this odd needs no explanation. */
const TOO_ODD = { afterFix: 5, afterRepair: 6 };
const PART_OF_A_WORD = /[^\0-\x7f](?<=[\p{L}\p{Cc}\ufffd])/u;
/** These look odd, but were never a garbled byte. */
const IN_NO_CODE_PAGE = /[\u200b\u2060\ufeff]/g;
const PUNCTUATION = /\p{P}/u;
/** Hebrew and Arabic pages have direction marks where Turkish and Baltic ones have letters. */
const MARK_IN_A_WORD = /[a-z][\u200e\u200f]+[a-z]{2}/i;
/** Latin text read in the page of another script has that script's letters inside its words. */
const STRANGER_IN_A_WORD = /[a-z]{2}[\u0384-\u0e7f]|[\u0384-\u0e7f][a-z]{2}/;

/** Whether the repairs, which are of the whole line and in order, leave some of it garbled. */
export function leavesGarbling(line: string, repairs: readonly Edit[]): boolean {
  if (countStrays(line, repairs) === 0) return false;
  const cutsAt = (stray: number, edge: string): boolean =>
    PART_OF_A_WORD.test(line.charAt(stray)) && edge > '\x7f' && !PUNCTUATION.test(edge);
  const cutsAWord = repairs.some(
    ({ start, end, text }, i) =>
      (repairs[i - 1]?.end !== start && cutsAt(start - 1, text.slice(0, 1))) ||
      (repairs[i + 1]?.start !== end && cutsAt(end, text.slice(-1))),
  );
  const repaired = applyEdits(line, repairs).replace(IN_NO_CODE_PAGE, '');
  const mayBeChance =
    repairs.length > 0 &&
    repairs.every(({ start, end }) => countNonAscii(line, start, end) < BEYOND_CHANCE.length);
  const looksGarbled = (): boolean =>
    (STRANGER_IN_A_WORD.test(repaired) && STRANGER_IN_A_WORD.test(line)) ||
    oddnessOf(repaired) > TOO_ODD.afterRepair;
  return cutsAWord || (mayBeChance && looksGarbled()) || hasExplanation(repaired, OF_A_REPAIR);
}

/** Whether all that the line has beyond ASCII is no-break spaces. */
export const hasOnlySpaces = (line: string): boolean => !/[^\0-\x7f\xa0]/.test(line);

/** Whether the characters that `fixes` change may be the bytes of garbled letters. */
export function mayBeGarbled(line: string, fixes: readonly Edit[]): boolean {
  const fixed = applyEdits(line, fixes);
  return (
    MARK_IN_A_WORD.test(line) ||
    STRANGER_IN_A_WORD.test(fixed) ||
    oddnessOf(fixed) > TOO_ODD.afterFix ||
    hasExplanation(line, hasOnlySpaces(line) ? OF_A_SPACE : OF_A_FIX)
  );
}

const staysGarbledAlone = rememberedBriefly((line): boolean | 'depends' => {
  const contest = watchedContest(openingOf(line));
  if (contest.isSettled) return !contest.peeled.every(({ certain }) => certain);
  return contest.peeled.length === 0 && contest.oddness() < FAINTLY_ODD ? false : 'depends';
});

/** Whether a line is garbled and has no certain repair. */
export function staysGarbled(line: string, neighbours: Neighbours): boolean {
  const alone = staysGarbledAlone(line);
  if (alone !== 'depends') return alone;
  const opening = openingOf(line);
  const repairs = watch(opening, neighbours);
  if (repairs.length === 0) return hasExplanation(opening, OF_A_NEIGHBOUR);
  return !repairs.every(({ certain }) => certain) || leavesGarbling(opening, repairs);
}

function hasExplanation(line: string, { oddness, confidence }: Suspicion): boolean {
  return piecesOf(line).some((piece) => {
    const [best] = oddnessOf(piece) < oddness ? [] : watchedContest(piece).explanations();
    return best !== undefined && best.gain > 0 && best.confidence() > confidence;
  });
}
