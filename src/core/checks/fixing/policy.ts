// The one place that decides whether a fix may be applied unseen. It can only lower what a rule proposes.
import { canEncode } from '../../charsets/code-pages';
import type { Finding } from '../finding';
import type { Line } from '../rules/judging/line';

/** Lowers the fixes of a line's findings that are not safe after all, and records why. */
export function applyPolicy({ options: { encoding } }: Line, findings: readonly Finding[]): void {
  for (const finding of findings) {
    // Saving would turn such a repair into question marks, while the garbled text loses nothing.
    if (finding.safe && encoding && !canEncode(finding.replacement!, encoding))
      Object.assign(finding, { safe: false, reason: `${encoding.label} cannot store the repair` });
  }
}
