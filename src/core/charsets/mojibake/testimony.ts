// A document was nearly always garbled in one way, so its lines vouch for each other.
import type { Contest, Standard } from './contest';
import type { Explanation } from './explanations';
import type { MixUp } from './mix-ups';

/** One line may have been garbled in another way, so it counts at most this much against a mix-up. */
const MOST_OBJECTION = 14;
/** Nor may all of them together overrule a line that speaks clearly for itself. */
const MOST_OBJECTIONS = 40;
/** A line vouches for the mix-ups that explain it within this many bits of the best. */
const AS_GOOD = 4;

export interface Testimony {
  /** The bits that other lines hold against the mix-up, beyond those against the one they favour. */
  objectionTo(mixUp: MixUp): number;
  vouchesFor(mixUp: MixUp): boolean;
  vouchesForAny: boolean;
  /** Some other line is beyond doubt UTF-8 that was read as Western, and none suffered a mix-up. */
  showsWesternUtf8: boolean;
}

export const SILENCE: Testimony = {
  objectionTo: () => 0,
  vouchesFor: () => false,
  vouchesForAny: false,
  showsWesternUtf8: false,
};
const WESTERN_UTF_8: Testimony = { ...SILENCE, showsWesternUtf8: true };

/** Whether the line shows by itself that it suffered a mix-up. */
export function isWitness(contest: Contest, { gate, bar }: Standard): boolean {
  if (contest.isSettled || contest.oddness() < gate) return false;
  const [best] = contest.explanations();
  return (
    best !== undefined && best.evidence > contest.evidenceOfPeeled() && best.confidence() > bar
  );
}

export function testimonyOf(others: readonly Contest[], standard: Standard): Testimony {
  const witnesses = others.filter((contest) => isWitness(contest, standard));
  if (witnesses.length > 0) return testimonyOnMixUps(witnesses);
  return others.some((each) => each.isSettled && each.isWesternUtf8) ? WESTERN_UTF_8 : SILENCE;
}

function testimonyOnMixUps(witnesses: readonly Contest[]): Testimony {
  const vouched = new Set<MixUp>();
  /** What each mix-up is spared of the most that could be held against it. */
  const spared = new Map<MixUp, number>();
  for (const witness of witnesses) {
    const explanations: Explanation[] = witness.explanations();
    const mostGain = Math.max(...explanations.map(({ gain }) => gain));
    for (const { mixUp, gain } of explanations) {
      if (explanations[0]!.gain - gain < AS_GOOD) vouched.add(mixUp);
      spared.set(mixUp, (spared.get(mixUp) ?? 0) + Math.max(0, MOST_OBJECTION - (mostGain - gain)));
    }
  }
  const mostSpared = Math.max(...spared.values());
  const objectionTo = (mixUp: MixUp): number =>
    Math.min(MOST_OBJECTIONS, mostSpared - (spared.get(mixUp) ?? 0));
  return {
    objectionTo,
    vouchesFor: (mixUp) => vouched.has(mixUp) && objectionTo(mixUp) < MOST_OBJECTION,
    vouchesForAny: true,
    showsWesternUtf8: false,
  };
}
