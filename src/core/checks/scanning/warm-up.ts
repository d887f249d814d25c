// The rules build their tables on first use. All at once, that would hold an editor for too long.
import { loadNameTable } from '../../text/character-names';
import { findEncoding } from '../../charsets/code-pages';
import { BEYOND_PLAIN_ASCII } from './check-line';
import { costOf, loadMojibakeModel } from '../../charsets/plausibility/model';
import { suspectsIn } from '../../charsets/mojibake/suspects';
import { scan } from './scan';

const steps: (() => unknown)[] = [
  () => findEncoding('windows1252'),
  () => suspectsIn(''),
  loadMojibakeModel,
  () => costOf(''),
  () => scan('\u00c3\u00a9'),
  loadNameTable,
];

/** Builds one of the tables that this line may need, and tells whether one was left to build. */
export function warmUpFor(line: string): boolean {
  if (steps.length === 0 || !BEYOND_PLAIN_ASCII.test(line)) return false;
  steps.shift()!();
  return true;
}
