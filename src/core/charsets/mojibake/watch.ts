// How `scan` judges a line: it asks for much evidence, and most lines end at two quick passes.
import { rememberedBriefly } from '../../text/remembered';
import { oddnessOf } from '../plausibility/oddness';
import { Contest, FAINTLY_ODD, type Standard } from './contest';
import { decide } from './decide';
import { mayBeDisguised } from './disguises';
import type { Repair } from './layers';
import { mend, openingOf } from './mend';
import { allMixUps } from './mix-ups';
import { plainlyMisread } from './plainly-misread';
import { eastAsianReadings } from './rare-readings';
import { isReading, type Reading } from './reading';
import { suspectsIn } from './suspects';
import { type Testimony, testimonyOf } from './testimony';

/** Gives the texts of the lines around one. */
export type Neighbours = () => readonly string[];

/** One clean line in 250 is odder than this. */
const GATE = 7;
/** An East Asian decoder marks the odd byte that is left at the end of a run. */
const CUT_OFF_IDEOGRAPH = /[\u4e00-\u9fff\uff61-\uff9f][?\ufffd]/;

export const WATCH: Standard = {
  shortcut: plainlyMisread,
  readingsFor(line) {
    const hasMark = line.includes('?') || line.includes('\ufffd');
    const mayBeEastAsian = hasMark && CUT_OFF_IDEOGRAPH.test(line) && oddnessOf(line) >= 2 * GATE;
    return mayBeEastAsian ? [...suspectsIn(line), ...eastAsianReadings()] : suspectsIn(line);
  },
  favour: 0,
  mixUps: allMixUps,
  gate: GATE,
  bar: 36,
};

export const watchedContest = rememberedBriefly((piece) => new Contest(piece, WATCH));

/** True of nearly every clean line, which then never reaches the model, unless it is in disguise. */
function isPlain(line: string): boolean {
  return suspectsIn(line).length === 0 && oddnessOf(line) < FAINTLY_ODD;
}

export function watch(line: string, neighbours: Neighbours): Repair[] {
  return isPlain(line) && !mayBeDisguised(line) ? [] : watchSuspect(line, neighbours);
}

/** The same, for a line that is not plain, or may be in disguise. */
export function watchSuspect(line: string, neighbours: Neighbours): Repair[] {
  let testimony: Testimony | undefined;
  return mend(line, (piece, previous) => {
    if (piece !== line && isPlain(piece)) return [];
    const familiar: Reading[] = previous?.layers.filter(isReading) ?? [];
    const contest =
      familiar.length > 0 ? new Contest(piece, WATCH, familiar) : watchedContest(piece);
    // The opening of a long line speaks for its later pieces.
    const hear = (): Testimony =>
      (testimony ??= hearFrom(piece === line ? neighbours() : [line, ...neighbours()], piece));
    return decide(contest, WATCH, hear);
  });
}

/** The part of a line that is heard, if it is odd enough to have anything to say. */
const statementOf = rememberedBriefly((line) => {
  const opening = openingOf(line);
  return oddnessOf(opening) >= GATE ? opening : '';
});

function hearFrom(lines: readonly string[], judged: string): Testimony {
  const others: Contest[] = [];
  for (const line of lines) {
    const statement = statementOf(line);
    // A copy of a line knows no more than the line.
    if (statement !== '' && statement !== judged && others.every(({ line }) => line !== statement))
      others.push(watchedContest(statement));
  }
  return testimonyOf(others, WATCH);
}
