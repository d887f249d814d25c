import type { Finding } from '../../finding';
import type { Line } from '../../rules/judging/line';
import { isRepair } from './hazard';

/** Why none of a line's fixes is safe. Its odd characters may be the bytes of garbled letters. */
export function partialRepair(line: Line, findings: readonly Finding[]): string | undefined {
  const staysGarbled = findings.some((finding) => isRepair(finding) && !finding.safe);
  return line.text !== '' && staysGarbled ? 'the line would stay garbled' : undefined;
}
