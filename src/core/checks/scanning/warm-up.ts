// The rules build their tables on first use. All at once, that would hold an editor for too long.
import { findEncoding } from '../../charsets/code-pages';
import { doubleByteTableOf } from '../../charsets/double-byte-table';
import { FAINTLY_ODD } from '../../charsets/mojibake/contest';
import { allMixUps } from '../../charsets/mojibake/mix-ups';
import { suspectsIn } from '../../charsets/mojibake/suspects';
import { costOf, loadMojibakeModel } from '../../charsets/plausibility/model';
import { oddnessOf } from '../../charsets/plausibility/oddness';
import { loadGrams, loadLanguageTable } from '../../charsets/plausibility/word-costs';
import { loadNameTable } from '../../text/character-names';
import { mayBeDamaged } from './sieve';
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
  ...['gbk', 'shiftjis', 'eucjp', 'euckr', 'cp950'].map((id) => () => doubleByteTableOf(id)),
];

/** Builds one of the tables that this line may need, and tells whether one was left to build. */
export function warmUpFor(line: string): boolean {
  if (forOddLines.length === 0 || !mayBeDamaged(line)) return false;
  const step =
    forAnyLine.shift() ?? (oddnessOf(line) >= FAINTLY_ODD ? forOddLines.shift() : undefined);
  step?.();
  return step !== undefined;
}
