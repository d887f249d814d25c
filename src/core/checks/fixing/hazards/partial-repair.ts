// Half a repair is worse than none: after it, decoding the text rightly no longer brings it back.
import {
  hasOnlySpaces,
  leavesGarbling,
  mayBeGarbled,
  staysGarbled,
} from '../../../charsets/mojibake/leftovers';
import type { Edit } from '../../../text/edits';
import type { Finding } from '../../finding';
import type { Line } from '../../rules/judging/line';
import { type CheckedStretch, isRepair } from './hazard';

/** The rule itself is not sure of it. One that the policy withheld has a reason. */
const isUnsure = ({ safe, reason }: Finding): boolean => !safe && reason === undefined;

/** Why none of a line's fixes is safe. Its odd characters may be the bytes of garbled letters. */
export function partialRepair(
  line: Line,
  { stretch, findings }: CheckedStretch,
  lineHasRepairs: boolean,
): string | undefined {
  const editOf = ({ start, end, replacement = '' }: Finding): Edit => ({
    start: start - stretch.start,
    end: end - stretch.start,
    text: replacement,
  });
  if (lineHasRepairs) {
    const repairs = findings.filter(isRepair);
    const isPartial = repairs.some(isUnsure) || leavesGarbling(stretch.text, repairs.map(editOf));
    return isPartial ? 'the line would stay garbled' : undefined;
  }
  const fixes = findings.filter(({ safe }) => safe);
  const areSpacesInCode =
    hasOnlySpaces(stretch.text) && fixes.every(({ start }) => line.regionAt(start).kind === 'code');
  // In prose, a lone no-break space may be the "á" of CP850. Code has no such words.
  const mayBe = !areSpacesInCode && mayBeGarbled(stretch.text, fixes.map(editOf));
  return mayBe ? 'the line may be garbled' : undefined;
}

export function garblingNearby(line: Line): string | undefined {
  const neighbourhood = (): string[] => [line.text, ...line.neighbours()];
  const isLeft = line.neighbours().some((neighbour) => staysGarbled(neighbour, neighbourhood));
  return isLeft ? 'a line nearby would stay garbled' : undefined;
}
