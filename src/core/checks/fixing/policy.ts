// The one place that decides whether a fix may be applied unseen. It can only lower what a rule proposes.
import type { Finding } from '../finding';
import type { Line } from '../rules/judging/line';
import { byRole } from './hazards/by-role';
import { countedBytes } from './hazards/counted-bytes';
import { type Hazard, isRepair } from './hazards/hazard';
import { jobInMarkup } from './hazards/job-in-markup';
import { partialRepair } from './hazards/partial-repair';
import { changesWhatRuns, unstorable } from './hazards/side-effects';
import { replacementTable } from './hazards/replacement-table';
import { shownAsExample } from './hazards/shown-as-example';
import { jobInScript } from './hazards/job-in-script';

/** The first that applies gives the reason. */
const HAZARDS: readonly Hazard[] = [
  byRole,
  unstorable,
  countedBytes,
  changesWhatRuns,
  shownAsExample,
  replacementTable,
  jobInMarkup,
  jobInScript,
];

/** Lowers the fixes of a line that are not safe after all, and records why. The findings are in order. */
export function applyPolicy(line: Line, findings: readonly Finding[]): void {
  let hasSafe = false;
  let withheld: string | undefined;
  for (const finding of findings) {
    for (let i = 0; finding.safe && i < HAZARDS.length; i++)
      lower(finding, HAZARDS[i]!(line, finding));
    hasSafe ||= finding.safe;
    if (isRepair(finding)) withheld ??= finding.reason;
  }
  if (!hasSafe) return;
  // Half a repair is worse than none: decoding the line rightly no longer brings it back.
  if (withheld) for (const finding of findings.filter(isRepair)) lower(finding, withheld);
  const partial = partialRepair(line, findings);
  if (partial) for (const finding of findings) lower(finding, partial);
}

function lower(finding: Finding, reason: string | undefined): void {
  if (finding.safe && reason !== undefined) Object.assign(finding, { safe: false, reason });
}
