// The rules build their tables on first use. All at once, that would hold an editor for too long.
import { findEncoding } from '../../charsets/code-pages';
import { doubleByteTableOf, SUPERSETS } from '../../charsets/double-byte-table';
import { FAINTLY_ODD } from '../../charsets/mojibake/contest';
import { allMixUps } from '../../charsets/mojibake/mix-ups';
import { suspectsIn } from '../../charsets/mojibake/suspects';
import { costOf, loadMojibakeModel } from '../../charsets/plausibility/model';
import { oddnessOf } from '../../charsets/plausibility/oddness';
import { loadGrams, loadLanguageTable } from '../../charsets/plausibility/word-costs';
import { loadNameTable } from '../../text/character-names';
import { loadIconv } from '../../text/on-first-use';
import type { Steps } from '../../text/steps';
import type { RuleSet } from '../file-options';
import type { Finding } from '../finding';
import type { Line } from '../rules/judging/line';
import { stretchesOf } from '../rules/judging/stretches';
import { checkInSteps } from './check-line';
import { scan } from './scan';

type Step = () => unknown;

const forAnyLine: Step[] = [
  () => findEncoding('windows1252'),
  () => suspectsIn(''),
  () => oddnessOf(''),
  loadMojibakeModel,
  () => costOf(''),
  () => scan('\u00c3\u00a9'),
  loadNameTable,
];

const forOddLines: Step[] = [
  loadLanguageTable,
  loadGrams,
  allMixUps,
  ...['gbk', 'shiftjis', 'eucjp', 'euckr', 'cp950'].flatMap((id) => [
    () => loadIconv().encodingExists(id),
    () => loadIconv().encodingExists(SUPERSETS[id] ?? id),
    () => doubleByteTableOf(id),
  ]),
];

function* take(steps: Step[]): Steps {
  while (steps.length > 0) {
    steps.shift()!();
    yield;
  }
}

/** Builds the tables that every line beyond ASCII needs. */
export const warmUp = (): Steps => take(forAnyLine);

/** Checks a line, after building the tables that it may need, one a step. */
export function* checkGently(line: Line, sifted?: RuleSet): Steps<Finding[]> {
  if (forOddLines.length > 0) {
    yield* warmUp();
    for (const { text } of stretchesOf(line.text)) {
      if (oddnessOf(text) >= FAINTLY_ODD) yield* take(forOddLines);
      if (text !== line.text) yield;
    }
  }
  return yield* checkInSteps(line, sifted);
}
