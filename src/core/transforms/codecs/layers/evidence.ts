// Whether what came out of a decoder is text, or an accident.
import { costOf } from '../../../charsets/plausibility/model';
import { onFirstUse } from '../../../text/on-first-use';

/** Not the start of a terminal's control sequence, nor the C1 controls, which mojibake is full of. */
const CONTROL = /[\0-\x08\v\f\x0e-\x1a\x1c-\x1f\x7f]|\x1b(?!\[)/g;
/** No name or number in the source trees that were tried came this far. */
const CONVINCING_BITS = 9;

const unassigned = onFirstUse(() => /[\p{Cn}\p{Co}]/u);

export function countControls(text: string): number {
  let count = 0;
  for (CONTROL.lastIndex = 0; CONTROL.test(text);) count++;
  return count;
}

/** Whether `text` is far likelier than `data` is, either as a word or as so many random bytes. */
export function readsBetter(text: string, data: string, byteCount: number): boolean {
  if (unassigned().test(text)) return false;
  return Math.min(costOf(data), 8 * byteCount) - costOf(text) >= CONVINCING_BITS;
}
