// Chooses between leaving a line, peeling misread UTF-8 off it, and undoing a mix-up.
import { UTF_8 } from '../code-pages';
import { oddnessOf } from '../plausibility/oddness';
import { mayBeChance } from './chance';
import { Contest, FAINTLY_ODD, type Standard } from './contest';
import { editsBetween } from './edits-between';
import type { Explanation } from './explanations';
import { compose, type Repair } from './layers';
import type { MixUp } from './mix-ups';
import { SILENCE, type Testimony } from './testimony';

/** What it is worth to a mix-up when other lines vouch for it: in bits against its rivals, and in confidence. */
const VOUCHED_BITS = 7;
const VOUCHED = 18;
/** What it takes for undoing a mix-up to be certain. */
const CERTAIN = {
  /** The bits by which it must lead any reading with another result. */
  lead: 9,
  confidence: 36,
  /** A repair that is odder may be that of a sibling page which we do not know. */
  oddness: 5,
  /** Likewise one that reads worse in any one language than in a medley of all. */
  fit: -2,
};
/** The bits by which peeled UTF-8 must lead a mix-up to stay certain. */
const LEAD_OF_PEELED = 3;
/** Under a layer of UTF-8, a mix-up is looked for only where it is plain to see. */
export const PLAINLY_ODD = 14;

interface Ranked {
  explanation: Explanation;
  /** Its evidence, with that of the other lines. */
  score: number;
  isVouched: boolean;
}

/** The repairs of a line, in order. `hear` is called only for a line that needs its neighbours. */
export function decide(contest: Contest, standard: Standard, hear: () => Testimony): Repair[] {
  const { line, peeled, repaired } = contest;
  if (contest.isSettled) return withInnerMixUp(contest, standard);
  if (peeled.length === 0) return mixUpIn(contest, standard, hear);
  if (contest.isWesternUtf8 && hear().showsWesternUtf8) return withInnerMixUp(contest, standard);

  const ranked = contest.explanations().length > 0 ? rank(contest, hear()) : [];
  const rival = ranked.find(({ explanation }) => explanation.repair !== repaired);
  const lead = contest.evidenceOfPeeled() - (rival?.score ?? -Infinity);
  // That something can be peeled shows that the line is garbled, so the rival needs less confidence.
  const isBeaten = lead < 0 && rival === ranked[0] && rival!.explanation.gain > 0;
  if (isBeaten && rival!.explanation.confidence() > standard.bar / 2)
    return repairsOf(contest, ranked);
  // "š" is the same byte in Western and Central European text, so it matters little which this is.
  const isConfirmed = peeled[0]!.layers[0]!.actual !== UTF_8 && ranked[0] && ranked[0] !== rival;
  if (lead >= LEAD_OF_PEELED && (isConfirmed || !mayBeChance(line, peeled, repaired)))
    return withInnerMixUp(contest, standard);
  return peeled.map((repair) => ({ ...repair, certain: false }));
}

function mixUpIn(contest: Contest, standard: Standard, hear: () => Testimony): Repair[] {
  const needsNeighbours = contest.oddness() < standard.gate;
  if (needsNeighbours && (contest.oddness() < FAINTLY_ODD || !hear().vouchesForAny)) return [];
  if (!contest.explanations().some(({ gain }) => gain > 0)) return [];
  const ranked = rank(contest, hear());
  const { explanation, isVouched } = ranked[0]!;
  if (explanation.gain <= 0 || (needsNeighbours && !isVouched)) return [];
  const bonus = isVouched ? VOUCHED + explanation.mixUp.rarity : 0;
  return explanation.confidence() + bonus > standard.bar ? repairsOf(contest, ranked) : [];
}

function rank(contest: Contest, testimony: Testimony): Ranked[] {
  return contest
    .explanations()
    .map((explanation) => {
      const { mixUp, evidence } = explanation;
      const isVouched = testimony.vouchesFor(mixUp);
      const score = evidence - testimony.objectionTo(mixUp) + (isVouched ? VOUCHED_BITS : 0);
      return { explanation, score, isVouched };
    })
    .sort((one, other) => other.score - one.score);
}

function repairsOf(contest: Contest, [best, ...others]: Ranked[]): Repair[] {
  const { explanation, score, isVouched } = best!;
  const { repair, mixUp } = explanation;
  const rival = others.find((other) => other.explanation.repair !== repair);
  const certain =
    mixUp.mayBeCertain &&
    score - Math.max(rival?.score ?? 0, contest.evidenceOfPeeled()) >= CERTAIN.lead &&
    explanation.confidence() + (isVouched ? VOUCHED : 0) >= CERTAIN.confidence &&
    explanation.fit() >= CERTAIN.fit &&
    oddnessOf(repair) <= CERTAIN.oddness &&
    !repair.includes('\ufffd');
  return repairsBy(mixUp, contest.line, repair, certain);
}

export function repairsBy(
  mixUp: MixUp,
  line: string,
  repair: string,
  certain: boolean = false,
): Repair[] {
  const layers = [mixUp];
  return editsBetween(line, repair).map(({ start, end, text }) => {
    return { start, end, text, layers, certain };
  });
}

/** Garbled text is often saved as UTF-8, and garbled again. */
function withInnerMixUp({ peeled, repaired, isWhole }: Contest, standard: Standard): Repair[] {
  if (!isWhole || oddnessOf(repaired) < PLAINLY_ODD) return peeled;
  const mixUpsOnly = { ...standard, shortcut: undefined, readingsFor: () => [] };
  const inner = decide(new Contest(repaired, mixUpsOnly), mixUpsOnly, () => SILENCE);
  return inner.length === 0 ? peeled : compose(peeled, inner, repaired);
}
