// Weighs a reading of a line: how many bits less surprising does the repair make it?
import { applyEdits, type Span } from '../../text/edits';
import { unitAt } from '../../text/units';
import { costOfLanguage } from '../plausibility/model';
import { gainsOf } from './gains';
import { type Candidate, isWesternUtf8, type Reading } from './reading';

/** The bits against a line that is garbled only in part, and against each of its garbled stretches. */
const MIXED_LINE = 4;
const MIXED_STRETCH = 3;
/** The bits against a line in which not one sequence is whole. */
const ALL_DAMAGED = 3;
/** Readings that lie within this many bits are compared by language too. */
const CLOSE_CALL = 10;
const LONGEST_TO_SETTLE = 2000;
/** The bits in favour of a mistake that the text is known to have suffered. */
const FAMILIARITY = 3;
/** No clean Western line is wholly valid UTF-8 with this many characters outside ASCII. */
export const BEYOND_CHANCE = { length: 12, bits: 50 };
const BEYOND_LATIN_1 = /[^\0-\xff]/;

interface Weighed {
  accepted: Candidate[];
  evidence: number;
}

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
  if (verdicts.length < 2) return verdicts;
  settleByLanguage(line, verdicts);
  return verdicts.sort((one, other) => other.margin - one.margin);
}

export function isLong(line: string): boolean {
  let count = 0;
  for (let i = 0, { length } = line; i < length && count < BEYOND_CHANCE.length; i++)
    if (unitAt(line, i) >= 0x80) count++;
  return count === BEYOND_CHANCE.length;
}

/** Such a line needs no weighing. */
function isBeyondChance(line: string, candidates: Candidate[], reading: Reading): boolean {
  if (!isWesternUtf8(reading)) return false;
  return (
    isLong(line) &&
    !candidates.some(({ isDamaged }) => isDamaged) &&
    countStrays(line, candidates) === 0
  );
}

/** Related code pages give the same repair but for a letter or two, and the language tells which. */
function settleByLanguage(line: string, verdicts: Verdict[]): void {
  if (line.length > LONGEST_TO_SETTLE) return;
  const most = Math.max(...verdicts.map(({ margin }) => margin));
  const close = verdicts.filter(({ margin }) => most - margin < CLOSE_CALL);
  const repairs = close.map(({ accepted }) => applyEdits(line, accepted));
  if (new Set(repairs).size === 1) return;
  const costs = repairs.map(costOfLanguage);
  close.forEach((verdict, i) => (verdict.margin -= costs[i]! - Math.min(...costs)));
}

/** Either all that is not ASCII was garbled, or only the stretches that speak for themselves. */
function weigh(line: string, candidates: Candidate[], reading: Reading): Weighed {
  const straysMatter = !explainsStrays(reading, line);
  const gains = gainsOf(line, candidates, straysMatter).map(
    (gain, i) => gain - (reading.doubtAbout?.(line, candidates[i]!) ?? 0),
  );
  const speaksForItself = (gain: number): boolean => gain > MIXED_STRETCH;
  const asMixed = {
    accepted: candidates.filter((_, i) => speaksForItself(gains[i]!)),
    evidence: sum(gains.filter(speaksForItself).map((gain) => gain - MIXED_STRETCH)) - MIXED_LINE,
  };
  if (straysMatter && countStrays(line, candidates) > 0) return asMixed;
  const asWhole = { accepted: candidates, evidence: sum(gains) };
  return asWhole.evidence >= asMixed.evidence ? asWhole : asMixed;
}

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

/** Western text is mostly ASCII, unlike Shift JIS and the like when they are read as Latin-1. */
function explainsStrays({ sparesLatin1 }: Reading, line: string): boolean {
  if (!sparesLatin1 || BEYOND_LATIN_1.test(line)) return false;
  return 2 * countNonAscii(line, 0, line.length) < line.length;
}

/** The characters outside ASCII that lie in none of the stretches, which are in order. */
export function countStrays(line: string, stretches: readonly Span[]): number {
  let strays = 0;
  let done = 0;
  for (const { start, end } of stretches) {
    strays += countNonAscii(line, done, start);
    done = end;
  }
  return strays + countNonAscii(line, done, line.length);
}

export function countNonAscii(line: string, start: number, end: number): number {
  let count = 0;
  for (let i = start; i < end; i++) if (unitAt(line, i) >= 0x80) count++;
  return count;
}
