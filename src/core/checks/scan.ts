import { applyEdits, type Edit } from '../text/edits';
import { TransformError } from '../transform-error';
import { checkLine } from './check-line';
import type { Finding, ScanOptions } from './finding';
import { checkScanOptions } from './scan-options';
import { type SuspectLine, suspectLines } from './suspect-lines';

/** Real damage is gone in two or three rounds. The limit keeps the time linear. */
export const MOST_ROUNDS = 8;

/** Finds damaged text. The findings are in order and never overlap. */
export function scan(text: string, options?: ScanOptions): Finding[] {
  const findings: Finding[] = [];
  for (const { start, line } of linesToCheck(text, options)) {
    for (const finding of checkLine(line, start)) findings.push(finding);
  }
  return findings;
}

/** Applies the safe replacements, and those that they expose. */
export function fix(text: string, options?: ScanOptions): string {
  const edits: Edit[] = [];
  for (const suspect of linesToCheck(text, options)) {
    const { start, line } = suspect;
    const fixed = fixLine(suspect);
    if (fixed !== line.text) edits.push({ start, end: start + line.text.length, text: fixed });
  }
  return applyEdits(text, edits);
}

function linesToCheck(text: string, options?: ScanOptions): Iterable<SuspectLine> {
  if (typeof text !== 'string') throw new TransformError('The text must be a string.');
  return suspectLines(text, checkScanOptions(options));
}

/** A line that does not settle stays as it was, so that fixing twice is the same as fixing once. */
function fixLine({ line: original, rewrite }: SuspectLine): string {
  let line = original;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const fixed = applyEdits(line.text, safeEdits(checkLine(line)));
    if (fixed === line.text) return fixed;
    line = rewrite(fixed);
  }
  return rewrite(original.text).text;
}

function* safeEdits(findings: readonly Finding[]): Iterable<Edit> {
  for (const { start, end, replacement, safe } of findings) {
    if (safe) yield { start, end, text: replacement! };
  }
}
