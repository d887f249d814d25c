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
import { isRepair } from './hazard';

const editOf = ({ start, end, replacement = '' }: Finding): Edit => ({
  start,
  end,
  text: replacement,
});

/** The rule itself is not sure of it. One that the policy withheld has a reason. */
const isUnsure = ({ safe, reason }: Finding): boolean => !safe && reason === undefined;

/** Why none of a line's fixes is safe. Its odd characters may be the bytes of garbled letters. */
export function partialRepair(line: Line, findings: readonly Finding[]): string | undefined {
  const repairs = findings.filter(isRepair);
  if (repairs.length > 0) {
    if (repairs.some(isUnsure) || leavesGarbling(line.text, repairs.map(editOf)))
      return 'the line would stay garbled';
  } else {
    const fixes = findings.filter(({ safe }) => safe);
    if (!areSpacesInCode(line, fixes) && mayBeGarbled(line.text, fixes.map(editOf)))
      return 'the line may be garbled';
  }
  const neighbourhood = (): string[] => [line.text, ...line.neighbours()];
  const isLeft = line.neighbours().some((neighbour) => staysGarbled(neighbour, neighbourhood));
  return isLeft ? 'a line nearby would stay garbled' : undefined;
}

/** In prose, a lone no-break space may be the "á" of CP850. Code has no such words. */
function areSpacesInCode(line: Line, fixes: readonly Finding[]): boolean {
  return (
    hasOnlySpaces(line.text) && fixes.every(({ start }) => line.regionAt(start).kind === 'code')
  );
}
