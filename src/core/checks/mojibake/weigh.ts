// Weighs a reading of a line: how many bits less surprising does the repair make it?
import { applyEdits } from '../../text/edits';
import { costOf } from './model';
import type { Candidate, Reading } from './reading';

/** The bits against a line that is garbled only in part, and against each of its garbled stretches. */
const MIXED_LINE = 4;
const MIXED_STRETCH = 3;
/** The bits in favour of a mistake that the text is known to have suffered. */
const FAMILIARITY = 3;
/** How far past a stretch the model still feels it. */
const REACH = 4;

export interface Verdict {
  reading: Reading;
  accepted: Candidate[];
  /** The bits of evidence beyond the reading's threshold. */
  margin: number;
}

/** The reading with the most evidence, if any has enough. `familiar` ones were seen nearby. */
export function bestVerdict(
  line: string,
  readings: Reading[],
  familiar: Reading[],
): Verdict | undefined {
  let best: Verdict | undefined;
  for (const reading of readings) {
    const verdict = weigh(line, reading);
    if (familiar.includes(reading)) verdict.margin += FAMILIARITY;
    if (verdict.accepted.length > 0 && verdict.margin > (best?.margin ?? 0)) best = verdict;
  }
  return best;
}

/** Either all that is not ASCII was garbled, or only the stretches that speak for themselves. */
function weigh(line: string, reading: Reading): Verdict {
  const candidates = reading.candidatesIn(line);
  const gains = gainsOf(line, candidates);
  let strays = countNonAscii(line, 0, line.length);
  let asWhole = 0;
  let asMixed = -MIXED_LINE;
  candidates.forEach(({ start, end }, i) => {
    strays -= countNonAscii(line, start, end);
    asWhole += gains[i]!;
    asMixed += Math.max(0, gains[i]! - MIXED_STRETCH);
  });
  if (strays === 0 && asWhole >= asMixed)
    return { reading, accepted: candidates, margin: asWhole - reading.threshold };
  const accepted = candidates.filter((_, i) => gains[i]! > MIXED_STRETCH);
  return { reading, accepted, margin: asMixed - reading.threshold };
}

function gainsOf(line: string, candidates: Candidate[]): number[] {
  if (candidates.length === 0) return [];
  const guessed = applyEdits(
    line,
    candidates.map(({ start, end, guess }) => ({ start, end, text: guess })),
  );
  let shift = 0;
  return candidates.map(({ start, end, guess, doubt, costAsList }, i) => {
    const tail = Math.min(REACH, (candidates[i + 1]?.start ?? line.length + 1) - end);
    const guessStart = start + shift;
    shift += guess.length - (end - start);
    let asItIs = costOf(line, start, end + tail);
    if (costAsList !== undefined)
      asItIs = Math.min(asItIs, costAsList + costOf(line, end, end + tail));
    return asItIs - costOf(guessed, guessStart, end + shift + tail) - doubt;
  });
}

function countNonAscii(line: string, start: number, end: number): number {
  let count = 0;
  for (let i = start; i < end; i++) if (line.charCodeAt(i) >= 0x80) count++;
  return count;
}
