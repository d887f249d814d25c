// Findings with all that a report says about them, so that the text itself can be let go.
import type { Finding } from '../core/checks/finding';
import { locator } from '../core/text/locate';
import { fingerprinter } from './fingerprint';

/** How much of its line is kept on each side of a finding, and of the finding itself. */
const CONTEXT_LENGTH = 40;
const ELLIPSIS = '\u2026';

export interface Placed extends Finding {
  line: number;
  column: number;
  endColumn: number;
  /** What comes before it on its line, the flagged text, and what comes after. */
  context?: [string, string, string];
  fingerprint?: string;
}

/** What is only worked out for those who need it. */
export interface Extras {
  context?: boolean;
  fingerprint?: boolean;
}

export function place(text: string, findings: readonly Finding[], extras: Extras): Placed[] {
  if (findings.length === 0) return [];
  const locate = locator(text);
  const fingerprintOf = fingerprinter(text);
  return findings.map((finding) => {
    const { line, column } = locate(finding.start);
    const lineStart = finding.start - column + 1;
    const placed: Placed = { ...finding, line, column, endColumn: finding.end - lineStart + 1 };
    if (extras.context) placed.context = contextOf(text, lineStart, finding);
    if (extras.fingerprint) placed.fingerprint = fingerprintOf(finding, lineStart);
    return placed;
  });
}

function contextOf(text: string, lineStart: number, { start, end }: Finding): Placed['context'] {
  const from = Math.max(lineStart, start - CONTEXT_LENGTH);
  const before = text.slice(from, start).replace(/^[ \t]+|^[\udc00-\udfff]/, '');
  const after = /^[^\r\n]*/.exec(text.slice(end, end + CONTEXT_LENGTH + 1))![0];
  return [(from > lineStart ? ELLIPSIS : '') + before, cut(text.slice(start, end)), cut(after)];
}

function cut(text: string): string {
  if (text.length <= CONTEXT_LENGTH) return text;
  return text.slice(0, CONTEXT_LENGTH).replace(/[\ud800-\udbff]$/, '') + ELLIPSIS;
}
