// Finds the mistake that prevails in a text, so that its short lines can follow the long ones.
import { splitLines } from '../../text/lines';
import { oddnessOf } from '../plausibility/oddness';
import { Contest, FAINTLY_ODD, type Standard } from './contest';
import { explanationsOf, undo } from './explanations';
import { openingOf } from './mend';
import type { MixUp } from './mix-ups';
import type { Mistake, Reading } from './reading';
import { isWitness, type Testimony, testimonyOf } from './testimony';
import { verdictsOn } from './weigh';

const SURVEYED = { lines: 60, length: 20_000, leadIn: 100 };
/** A line speaks against a mix-up whose repair makes it this many bits more surprising. */
const PLAINLY_WORSE = 16;
/** A mix-up has garbled all of a text if no more than this share of the lines speak against it. */
const DISSENT = 0.05;
/** And if the lines together give it this many bits more than a single line would need. */
const CONVINCING = 6;
const NON_ASCII = /[^\0-\x7f]/;

export interface Ranked<Kind extends Mistake = Mistake> {
  mistake: Kind;
  /** In bits, of all the lines. */
  evidence: number;
}

export interface Survey {
  /** Those of misread UTF-8 that explain some of the text, the best first. */
  readings: Ranked<Reading>[];
  /** Likewise, whether or not their evidence is enough. */
  mixUps: Ranked<MixUp>[];
  /** The mix-up that all of the text suffered. */
  prevailing?: MixUp;
  testimony: Testimony;
  contests: Contest[];
}

export function survey(text: string, standard: Standard): Survey {
  const contests = surveyedLines(text).map((line) => new Contest(line, standard));
  const witnesses = contests.filter((contest) => isWitness(contest, standard));
  const readings = tally(
    contests
      .filter((contest) => contest.peeled.length > 0 && !witnesses.includes(contest))
      .flatMap(({ line }) => verdictsOn(line, standard.readingsFor(line), standard.favour))
      .map(({ reading, margin }) => ({ mistake: reading, evidence: margin })),
  );
  const mixUps = tally(
    contests
      .filter((contest) => !contest.isSettled && contest.oddness() >= standard.gate)
      .flatMap((contest) =>
        contest.explanations().map(({ mixUp, gain }) => ({
          mistake: mixUp,
          evidence: Math.max(0, gain - Math.max(0, contest.evidenceOfPeeled())),
        })),
      ),
    ({ rarity }) => rarity,
  );
  const prevailing =
    contests.length > 1 && witnesses.length > 0
      ? prevailingOf(mixUps, contests, standard)
      : undefined;
  return { readings, mixUps, prevailing, testimony: testimonyOf(contests, standard), contests };
}

function surveyedLines(text: string): string[] {
  const first = text.search(/[^\0-\x7f]|\\u00|&\S+;&/);
  const lineStart = Math.max(text.lastIndexOf('\n', first), text.lastIndexOf('\r', first)) + 1;
  const start = Math.max(lineStart, first - SURVEYED.leadIn);
  const lines = splitLines(text.slice(start, start + SURVEYED.length)).map(openingOf);
  return [...new Set(lines.filter((line) => NON_ASCII.test(line)))].slice(0, SURVEYED.lines);
}

function tally<Kind extends Mistake>(
  votes: Ranked<Kind>[],
  rarityOf: (mistake: Kind) => number = () => 0,
): Ranked<Kind>[] {
  const sums = new Map<Kind, number>();
  for (const { mistake, evidence } of votes)
    sums.set(mistake, (sums.get(mistake) ?? -rarityOf(mistake)) + evidence);
  return Array.from(sums, ([mistake, evidence]) => ({ mistake, evidence }))
    .filter(({ evidence }) => evidence > 0)
    .sort((one, other) => other.evidence - one.evidence);
}

/** Of the few that lead, the one that reads best when the lines are taken as one text in one language. */
function prevailingOf(
  ranked: Ranked<MixUp>[],
  contests: Contest[],
  { bar }: Standard,
): MixUp | undefined {
  const lines = contests.map(({ line }) => line);
  const found = ranked.slice(0, 6).flatMap(({ mistake }) => {
    const agreeing = lines.filter((line) => !speaksAgainst(line, mistake));
    if (agreeing.length < (1 - DISSENT) * lines.length) return [];
    return explanationsOf(agreeing.join('\n'), [mistake]);
  });
  const [best] = found.sort((one, other) => other.evidence - one.evidence);
  return best && best.evidence > bar + CONVINCING ? best.mixUp : undefined;
}

export function speaksAgainst(line: string, mixUp: MixUp): boolean {
  const repair = undo(line, mixUp);
  if (repair === undefined) return true;
  if (oddnessOf(line) - oddnessOf(repair) > FAINTLY_ODD) return false;
  return (explanationsOf(line, [mixUp])[0]?.gain ?? 0) < -PLAINLY_WORSE;
}
