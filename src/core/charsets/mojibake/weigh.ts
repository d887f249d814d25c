// Weighs a reading of a line: how many bits less surprising does the repair make it?
import { UTF_8, WINDOWS_1252 } from '../code-pages';
import { applyEdits } from '../../text/edits';
import { costAsList, costToStartList } from '../plausibility/list-cost';
import { costOf, costOfLanguage } from '../plausibility/model';
import type { Candidate, Reading } from './reading';

/** The bits against a line that is garbled only in part, and against each of its garbled stretches. */
const MIXED_LINE = 4;
const MIXED_STRETCH = 3;
/** How far past a stretch the model still feels it. */
const REACH = 4;
/** The bits against a line in which not one sequence is whole. */
const ALL_DAMAGED = 3;
/** Readings that lie within this many bits are compared by language too. */
const CLOSE_CALL = 10;
const LONGEST_TO_SETTLE = 2000;
/** The bits in favour of a mistake that the text is known to have suffered. */
const FAMILIARITY = 3;
/** No clean Western line is wholly valid UTF-8 with this many characters outside ASCII. */
const BEYOND_CHANCE = { length: 12, bits: 50 };
const BEYOND_LATIN_1 = /[^\0-\xff]/;
const ALPHABETIC = /[À-ÖØ-öø-\u024f\u0386-\u04ff]/;
const ALPHABET_IN_BOTH_CASES = /MmNn|МмНн/;

export interface Verdict {
  reading: Reading;
  accepted: Candidate[];
  /** The bits of evidence beyond the reading's threshold. */
  margin: number;
}

/** The readings that have enough evidence, the best first. `favour` is added to that of each. */
export function verdictsOn(
  line: string,
  readings: Reading[],
  favour: number,
  familiar: Reading[] = [],
): Verdict[] {
  const verdicts: Verdict[] = [];
  for (const reading of readings) {
    const candidates = reading.candidatesIn(line);
    if (candidates.length === 0) continue;
    const isAlone = readings.every((other) => other === reading || other.isRare);
    if (isAlone && isBeyondChance(line, candidates, reading))
      return [{ reading, accepted: candidates, margin: BEYOND_CHANCE.bits }];
    const { accepted, evidence } = weigh(line, candidates, reading);
    const doubt = accepted.every(({ isDamaged }) => isDamaged) ? ALL_DAMAGED : 0;
    const familiarity = familiar.includes(reading) ? FAMILIARITY : 0;
    const margin = evidence - doubt + favour + familiarity - reading.threshold;
    if (accepted.length > 0 && margin > 0) verdicts.push({ reading, accepted, margin });
  }
  settleByLanguage(line, verdicts);
  return verdicts.sort((one, other) => other.margin - one.margin);
}

/** Most garbled lines are like this, and need no weighing. */
function isBeyondChance(line: string, candidates: Candidate[], reading: Reading): boolean {
  if (reading.actual !== UTF_8 || reading.readAs.id !== WINDOWS_1252.id) return false;
  let explained = 0;
  for (const { start, end, isDamaged } of candidates) {
    if (isDamaged) return false;
    explained += end - start;
  }
  return explained >= BEYOND_CHANCE.length && explained === countNonAscii(line, 0, line.length);
}

/** Related code pages give the same repair but for a letter or two, and the language tells which. */
function settleByLanguage(line: string, verdicts: Verdict[]): void {
  if (verdicts.length < 2 || line.length > LONGEST_TO_SETTLE) return;
  const most = Math.max(...verdicts.map(({ margin }) => margin));
  const close = verdicts.filter(({ margin }) => most - margin < CLOSE_CALL);
  const repairs = close.map(({ accepted }) => applyEdits(line, accepted));
  if (new Set(repairs).size === 1) return;
  const costs = repairs.map(costOfLanguage);
  close.forEach((verdict, i) => (verdict.margin -= costs[i]! - Math.min(...costs)));
}

/** Either all that is not ASCII was garbled, or only the stretches that speak for themselves. */
function weigh(
  line: string,
  candidates: Candidate[],
  reading: Reading,
): { accepted: Candidate[]; evidence: number } {
  const gains = gainsOf(line, candidates, reading);
  let strays = countNonAscii(line, 0, line.length);
  let asWhole = 0;
  let asMixed = -MIXED_LINE;
  candidates.forEach(({ start, end }, i) => {
    strays -= countNonAscii(line, start, end);
    asWhole += gains[i]!;
    asMixed += Math.max(0, gains[i]! - MIXED_STRETCH);
  });
  if (reading.fitsAnything) {
    // Such a reading would always find some stretches to its liking, so it may not pick.
    const accepted = candidates.filter(({ start, text }) => !line.startsWith(text, start));
    return { accepted, evidence: asWhole - (strays === 0 ? 0 : MIXED_LINE) };
  }
  const isWhole = strays === 0 || explainsStrays(reading, line);
  if (isWhole && asWhole >= asMixed) return { accepted: candidates, evidence: asWhole };
  return { accepted: candidates.filter((_, i) => gains[i]! > MIXED_STRETCH), evidence: asMixed };
}

/** Western text is mostly ASCII, unlike Shift JIS and the like when they are read as Latin-1. */
function explainsStrays({ sparesLatin1 }: Reading, line: string): boolean {
  if (!sparesLatin1 || BEYOND_LATIN_1.test(line)) return false;
  return 2 * countNonAscii(line, 0, line.length) < line.length;
}

function gainsOf(line: string, candidates: Candidate[], reading: Reading): number[] {
  const { fitsAnything } = reading;
  const straysMatter = !explainsStrays(reading, line);
  const guessed = applyEdits(
    line,
    candidates.map(({ start, end, guess }) => ({ start, end, text: guess })),
  );
  const isAlphabet = ALPHABET_IN_BOTH_CASES.test(line);
  let shift = 0;
  return candidates.map(({ start, end, guess, doubt }, i) => {
    const nextStart = candidates[i + 1]?.start ?? line.length + 1;
    const tail = Math.min(REACH, nextStart - end);
    const guessStart = start + shift;
    shift += guess.length - (end - start);
    let asItIs = costOf(line, start, end + tail);
    const before = candidates[i - 1]?.end === start ? 0 : line.charCodeAt(start - 1);
    const after = nextStart === end ? 0 : line.charCodeAt(end);
    const isInList = isAlphabet || (straysMatter && isAmongStrays(before, after));
    if (isInList || fitsAnything) {
      const asList =
        costAsList(line, start, end) +
        (isInList ? 0 : costToStartList(i === 0 || end - start === 1));
      asItIs = Math.min(asItIs, asList + costOf(line, end, end + tail));
    }
    return asItIs - costOf(guessed, guessStart, end + shift + tail) - doubt;
  });
}

/** A whole word gets garbled, so a sequence that touches letters that it leaves is likely chance. */
function isAmongStrays(before: number, after: number): boolean {
  const isInTable = (unit: number): boolean => unit >= 0x80 && unit < 0x2600;
  const isLetter = (unit: number): boolean =>
    unit >= 0x80 && ALPHABETIC.test(String.fromCharCode(unit));
  return isLetter(before) || isLetter(after) || (isInTable(before) && isInTable(after));
}

function countNonAscii(line: string, start: number, end: number): number {
  let count = 0;
  for (let i = start; i < end; i++) if (line.charCodeAt(i) >= 0x80) count++;
  return count;
}
