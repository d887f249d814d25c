// Weighs a reading of a line: how many bits less surprising does the repair make it?
import { applyEdits } from '../../text/edits';
import { costOf } from './model';
import type { Candidate, Reading } from './reading';

/** The bits against a line that is garbled only in part, and against each of its garbled stretches. */
const MIXED_LINE = 4;
const MIXED_STRETCH = 3;
/** How far past a stretch the model still feels it. */
const REACH = 4;
/** The most that a character costs among letters that the reading cannot explain, as in an alphabet. */
const LISTED_CHARACTER = 6;
const ALPHABETIC = /[À-ÖØ-öø-\u024f\u0386-\u04ff]/;

export interface Verdict {
  reading: Reading;
  accepted: Candidate[];
  /** The bits of evidence beyond the reading's threshold. */
  margin: number;
}

/** The readings that have enough evidence, the best first. `favourOf` gives bits to add to it. */
export function verdictsOn(
  line: string,
  readings: Reading[],
  favourOf: (reading: Reading) => number,
): Verdict[] {
  const verdicts: Verdict[] = [];
  for (const reading of readings) {
    const candidates = reading.candidatesIn(line);
    if (candidates.length === 0) continue;
    const { accepted, evidence } = weigh(line, candidates);
    const margin = evidence + favourOf(reading) - reading.threshold;
    if (accepted.length > 0 && margin > 0) verdicts.push({ reading, accepted, margin });
  }
  return verdicts.sort((one, other) => other.margin - one.margin);
}

/** Either all that is not ASCII was garbled, or only the stretches that speak for themselves. */
function weigh(line: string, candidates: Candidate[]): { accepted: Candidate[]; evidence: number } {
  const gains = gainsOf(line, candidates);
  let strays = countNonAscii(line, 0, line.length);
  let asWhole = 0;
  let asMixed = -MIXED_LINE;
  candidates.forEach(({ start, end }, i) => {
    strays -= countNonAscii(line, start, end);
    asWhole += gains[i]!;
    asMixed += Math.max(0, gains[i]! - MIXED_STRETCH);
  });
  if (strays === 0 && asWhole >= asMixed) return { accepted: candidates, evidence: asWhole };
  return { accepted: candidates.filter((_, i) => gains[i]! > MIXED_STRETCH), evidence: asMixed };
}

function gainsOf(line: string, candidates: Candidate[]): number[] {
  const guessed = applyEdits(
    line,
    candidates.map(({ start, end, guess }) => ({ start, end, text: guess })),
  );
  let shift = 0;
  return candidates.map(({ start, end, guess, doubt, costAsList }, i) => {
    const nextStart = candidates[i + 1]?.start ?? line.length + 1;
    const tail = Math.min(REACH, nextStart - end);
    const guessStart = start + shift;
    shift += guess.length - (end - start);
    const touchesStray =
      (candidates[i - 1]?.end !== start && isAlphabetic(line, start - 1)) ||
      (nextStart !== end && isAlphabetic(line, end));
    const asList = touchesStray ? LISTED_CHARACTER * (end - start) : costAsList;
    let asItIs = costOf(line, start, end + tail);
    if (asList !== undefined) asItIs = Math.min(asItIs, asList + costOf(line, end, end + tail));
    return asItIs - costOf(guessed, guessStart, end + shift + tail) - doubt;
  });
}

function isAlphabetic(line: string, offset: number): boolean {
  return line.charCodeAt(offset) >= 0x80 && ALPHABETIC.test(line[offset]!);
}

function countNonAscii(line: string, start: number, end: number): number {
  let count = 0;
  for (let i = start; i < end; i++) if (line.charCodeAt(i) >= 0x80) count++;
  return count;
}
