// The one place that decides whether a fix may be applied unseen. It can only lower what a rule proposes.
import type { Steps } from '../../text/steps';
import type { Finding } from '../finding';
import type { Line } from '../rules/judging/line';
import { byRole } from './hazards/by-role';
import { countedBytes } from './hazards/counted-bytes';
import { type CheckedStretch, type Hazard, isRepair } from './hazards/hazard';
import { jobInMarkup } from './hazards/job-in-markup';
import { garblingNearby, partialRepair } from './hazards/partial-repair';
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
export function applyPolicy(line: Line, findings: Finding[]): void {
  lowerHazardous(line, findings);
  if (!findings.some(isSafe)) return;
  lowerHalfRepairs(findings);
  const partial = partialRepair(line, { stretch: line.stretch, findings }, findings.some(isRepair));
  lowerAll(findings, partial ?? garblingNearby(line));
}

/** The same for a long line. */
export function* applyPolicyInSteps(line: Line, stretches: readonly CheckedStretch[]): Steps {
  for (const { findings } of stretches) {
    lowerHazardous(line, findings);
    yield;
  }
  const findings = stretches.flatMap(({ findings }) => findings);
  if (!findings.some(isSafe)) return;
  lowerHalfRepairs(findings);
  const hasRepairs = findings.some(isRepair);
  let partial: string | undefined;
  for (let i = 0; i < stretches.length && !partial; i++) {
    partial = partialRepair(line, stretches[i]!, hasRepairs);
    yield;
  }
  lowerAll(findings, partial ?? garblingNearby(line));
}

const isSafe = ({ safe }: Finding): boolean => safe;

/** Half a repair is worse than none: decoding the line rightly no longer brings it back. */
function lowerHalfRepairs(findings: readonly Finding[]): void {
  const withheld = findings.find((finding) => isRepair(finding) && finding.reason)?.reason;
  if (withheld) lowerAll(findings.filter(isRepair), withheld);
}

function lowerAll(findings: readonly Finding[], reason: string | undefined): void {
  if (reason !== undefined) for (const finding of findings) lower(finding, reason);
}

function lowerHazardous(line: Line, findings: readonly Finding[]): void {
  for (const finding of findings) {
    for (let i = 0; finding.safe && i < HAZARDS.length; i++)
      lower(finding, HAZARDS[i]!(line, finding));
  }
}

function lower(finding: Finding, reason: string | undefined): void {
  if (finding.safe && reason !== undefined) Object.assign(finding, { safe: false, reason });
}
