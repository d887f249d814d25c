// Repairs a text that the user says is damaged, and so with less evidence and more readings than `scan`.
import { applyEdits } from '../../text/edits';
import { mapLines } from '../../text/lines';
import { type Encoding, UTF_8, WINDOWS_1252 } from '../code-pages';
import { legacyPages } from '../legacy-pages';
import { oddnessOf } from '../plausibility/oddness';
import { Contest, FAINTLY_ODD, type Standard } from './contest';
import { decide, PLAINLY_ODD, repairsBy } from './decide';
import { undo } from './explanations';
import type { Repair } from './layers';
import { type Judge, mend } from './mend';
import { allMixUps, type MixUp, mixUpOf } from './mix-ups';
import { plainlyMisread } from './plainly-misread';
import { rareReadings, utf8ReadAs } from './rare-readings';
import { isReading, type Mistake, type Reading } from './reading';
import { speaksAgainst, type Survey, survey } from './survey';
import { commonReadings, suspectsIn } from './suspects';
import { SILENCE } from './testimony';

/** The threshold of the likeliest reading with an encoding that the user names. */
const NAMED_THRESHOLD = 6;
const NON_ASCII = /[^\0-\x7f]/;

const ASKED: Standard = {
  shortcut: plainlyMisread,
  // Windows-1252 is always tried, since what is left of a damaged sequence may raise no suspicion.
  readingsFor: (line) => [
    ...new Set([commonReadings()[0]!, ...suspectsIn(line)]),
    ...rareReadings(),
  ],
  favour: 2,
  mixUps: allMixUps,
  gate: 1,
  bar: 12,
};

/** What the user knows of the mistake. */
export interface Clues {
  actual?: Encoding;
  readAs?: Encoding;
}

export function repairText(text: string, clues: Clues): string {
  const standard = standardFor(clues);
  const judge = judgeFor(standard, /[\r\n]/.test(text) ? survey(text, standard) : undefined);
  return mapLines(text, (line) => applyEdits(line, mend(line, judge)));
}

export interface Diagnosis {
  /** The mistake that `repairText` mostly undoes, if it changes anything. */
  likeliest?: Mistake;
  /** Others that come close. */
  rivals: Mistake[];
}

/** A mistake comes close while it is within this many bits of the best, or of being believed. */
const CLOSE = 8;

export function diagnose(text: string, clues: Clues): Diagnosis {
  const standard = standardFor(clues);
  const found = survey(text, standard);
  const judge = judgeFor(standard, found.contests.length > 1 ? found : undefined);
  const undone = found.contests.flatMap(({ line }) => judge(line, undefined)[0]?.layers[0] ?? []);
  const timesUndone = (mistake: Mistake): number =>
    undone.filter((each) => each === mistake).length;
  const [likeliest] = [...new Set(undone)].sort(
    (one, other) => timesUndone(other) - timesUndone(one),
  );
  const isNearMiss = found.contests.some(
    (contest) =>
      !likeliest &&
      contest.oddness() >= FAINTLY_ODD &&
      (contest.explanations()[0]?.confidence() ?? 0) > standard.bar - CLOSE,
  );
  if (!likeliest && !isNearMiss) return { rivals: [] };
  const ranked = likeliest && isReading(likeliest) ? found.readings : found.mixUps;
  const close = ranked.filter(({ evidence }) => ranked[0]!.evidence - evidence <= CLOSE);
  return {
    likeliest,
    rivals: close.map(({ mistake }) => mistake).filter((each) => each !== likeliest),
  };
}

function judgeFor(standard: Standard, found: Survey | undefined): Judge {
  const familiar = found?.readings.slice(0, 1).map(({ mistake }) => mistake) ?? [];
  return (piece, previous) => {
    if (!NON_ASCII.test(piece)) return [];
    const followed = found?.prevailing && following(piece, found.prevailing);
    if (followed) return followed;
    const continued = previous && continuing(piece, previous);
    if (continued) return continued;
    const contest = new Contest(piece, standard, previous?.layers.filter(isReading) ?? familiar);
    return decide(contest, standard, () => found?.testimony ?? SILENCE);
  };
}

/** The repairs of a line that does not speak against the mix-up of its text. */
function following(line: string, mixUp: MixUp): Repair[] | undefined {
  const repair = undo(line, mixUp);
  if (repair === undefined || speaksAgainst(line, mixUp)) return undefined;
  return repairsBy(mixUp, line, repair);
}

/** The repairs of a piece of a long line, if the mix-up before it makes plain text of plain garbling. */
function continuing(piece: string, { layers }: Repair): Repair[] | undefined {
  const [mistake] = layers as [Mistake];
  if (layers.length > 1 || isReading(mistake) || oddnessOf(piece) < PLAINLY_ODD) return undefined;
  const repair = undo(piece, mistake as MixUp);
  const isPlain = repair !== undefined && oddnessOf(repair) < FAINTLY_ODD;
  return isPlain ? repairsBy(mistake as MixUp, piece, repair) : undefined;
}

function standardFor(clues: Clues): Standard {
  if (!clues.actual && !clues.readAs) return ASKED;
  const isNamed = ({ actual, readAs }: Mistake): boolean =>
    clues.actual ? actual.id === clues.actual.id : readAs.id === clues.readAs?.id;
  const readings = namedReadings([...commonReadings(), ...rareReadings()].filter(isNamed), clues);
  const mixUps = namedMixUps(allMixUps().filter(isNamed), clues);
  return {
    ...ASKED,
    shortcut: undefined,
    readingsFor: () => readings,
    mixUps: () => mixUps,
    gate: 0,
    bar: NAMED_THRESHOLD,
  };
}

function namedReadings(listed: Reading[], { actual, readAs }: Clues): Reading[] {
  if (listed.length === 0) return !actual && readAs ? [utf8ReadAs(readAs, NAMED_THRESHOLD)] : [];
  const relief = Math.min(...listed.map(({ threshold }) => threshold)) - NAMED_THRESHOLD;
  return listed.map((reading) => ({ ...reading, threshold: reading.threshold - relief }));
}

/** An encoding that no list holds is paired with the likeliest partners. */
function namedMixUps(listed: MixUp[], { actual, readAs = WINDOWS_1252 }: Clues): MixUp[] {
  if (listed.length > 0) {
    const relief = Math.min(...listed.map(({ rarity }) => rarity));
    return listed.map((mixUp) => ({ ...mixUp, rarity: mixUp.rarity - relief }));
  }
  const written = actual ? [actual] : legacyPages().map(({ encoding }) => encoding);
  return written
    .filter(({ id }) => id !== UTF_8.id)
    .map((encoding) => mixUpOf(encoding, readAs, 0));
}
