// The one fix engine, for the library, the editor and the command line.
import { composeEdits } from '../../text/compose-edits';
import { applyEdits, type Edit, lastStartingBy, offsetMover, type Span } from '../../text/edits';
import type { FileOptions } from '../file-options';
import type { Finding } from '../finding';
import { checkLine } from '../scanning/check-line';
import { type SuspectLine, suspectLines } from '../scanning/suspect-lines';

/** Real damage is gone in two or three rounds. The limit keeps the time linear. */
const MOST_ROUNDS = 8;

/** Which findings a bulk fix is about. By default, all. */
export interface Reach {
  rule?: string;
  /** In order, and disjoint. */
  spans?: readonly Span[];
}

export interface BulkFix {
  edits: Edit[];
  fixed: number;
  /** The findings within reach that remain after the edits. */
  left: number;
  /** Why the first of them whose fix was withheld is left. */
  reason?: string;
}

export function editOf({ start, end, replacement = '' }: Finding): Edit {
  return { start, end, text: replacement };
}

/** Applies the safe replacements, and those that they expose. */
export function fix(text: string, options?: FileOptions): string {
  return applyEdits(text, planBulkFix(text, options).edits);
}

/** What `fix` does, as edits in order, and for a part of the findings. */
export function planBulkFix(text: string, options?: FileOptions, reach: Reach = {}): BulkFix {
  const plan: BulkFix = { edits: [], fixed: 0, left: 0 };
  for (const suspect of suspectLines(text, { ...options, withoutMessages: true })) {
    const { start, line } = suspect;
    const spans = reach.spans && spansIn(reach.spans, start, start + line.text.length);
    if (spans?.length === 0) continue;
    const { edits, fixed, left, reason } = fixLine(suspect, { rule: reach.rule, spans });
    for (const edit of edits)
      plan.edits.push({ start: start + edit.start, end: start + edit.end, text: edit.text });
    plan.fixed += fixed;
    plan.left += left;
    plan.reason ??= reason;
  }
  return plan;
}

/** A line that does not settle stays as it was, so that fixing twice is the same as fixing once. */
function fixLine({ line: original, sifted, rewrite }: SuspectLine, reach: Reach): BulkFix {
  let line = original;
  let { spans } = reach;
  let edits: Edit[] = [];
  let fixed = 0;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const findings = within(
      { rule: reach.rule, spans },
      checkLine(line, 0, round === 0 ? sifted : undefined),
    );
    const next: Edit[] = [];
    for (const finding of findings) if (finding.safe) next.push(editOf(finding));
    if (next.length === 0) {
      const reason = findings.find((finding) => finding.reason)?.reason;
      return { edits, fixed, left: findings.length, reason };
    }
    edits = round === 0 ? next : composeEdits(edits, line.text, next);
    fixed += next.length;
    line = rewrite(applyEdits(line.text, next));
    spans &&= moved(spans, next);
  }
  return { edits: [], fixed: 0, left: within(reach, checkLine(rewrite(original.text))).length };
}

/** Those that touch a line, with offsets from its start. */
function spansIn(spans: readonly Span[], lineStart: number, lineEnd: number): Span[] {
  return spans
    .slice(Math.max(0, lastStartingBy(spans, lineStart)), lastStartingBy(spans, lineEnd) + 1)
    .filter(({ end }) => end >= lineStart)
    .map(({ start, end }) => ({ start: start - lineStart, end: end - lineStart }));
}

function moved(spans: readonly Span[], edits: readonly Edit[]): Span[] {
  const move = offsetMover(edits);
  return spans.map(({ start, end }) => ({ start: move(start), end: move(end) }));
}

function within({ rule, spans }: Reach, findings: Finding[]): Finding[] {
  if (rule === undefined && !spans) return findings;
  const isInSpan = ({ start, end }: Span): boolean =>
    !spans || (spans[lastStartingBy(spans, start)]?.end ?? -1) >= end;
  return findings.filter((finding) => finding.rule === (rule ?? finding.rule) && isInSpan(finding));
}
