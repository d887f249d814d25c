import type { FileOptions } from '../file-options';
import type { Finding, Severity } from '../finding';
import { createLineScanner, type LineScanner, sameScanState, type ScanState } from './line-scanner';
import { type ScannedLine, ScannedLines } from './scanned-lines';
import { warmUpFor } from './warm-up';

/** A text as it is now. A document of the editor is one. */
export interface LineSource {
  readonly lineCount: number;
  lineAt(line: number): { readonly text: string };
}

/** The finding's offsets count from the start of its line. */
export interface LineFinding {
  line: number;
  finding: Finding;
}

const GRAVEST_FIRST: readonly Severity[] = ['error', 'warning', 'information', 'hint'];

/**
 * The findings of a text that is being edited. An edit costs the lines that it touched, and those
 * after them only as far as the scanner's state differs. What it tells is true once `isDone`.
 */
export class LiveScan {
  /** Grows whenever a finding may have come, gone or moved. */
  revision: number = 0;
  private readonly scanner: LineScanner;
  private readonly lines: ScannedLines;
  /** No line before this one is pending. */
  private resumeAt: number = 0;

  constructor(
    readonly source: LineSource,
    options: FileOptions,
  ) {
    this.scanner = createLineScanner(options);
    this.lines = new ScannedLines(source.lineCount);
  }

  get isDone(): boolean {
    return this.lines.tally.pending === 0;
  }

  get count(): number {
    const { error, warning, information, hint } = this.lines.tally;
    return this.isIgnored ? 0 : error + warning + information + hint;
  }

  get safeCount(): number {
    return this.isIgnored ? 0 : this.lines.tally.safe;
  }

  /** Notes that a stretch which began on line `first` and ended on line `last` became `text`. */
  edit(first: number, last: number, text: string): void {
    const lineCount = countLines(text);
    const countBefore = this.count;
    this.resumeAt = this.isDone ? first : Math.min(this.resumeAt, first);
    this.lines.replace(first, last, lineCount);
    const hasMoved = lineCount !== last - first + 1 && countBefore > 0;
    if (hasMoved || this.count !== countBefore) this.revision++;
  }

  /** Scans pending lines until `shouldPause`, and always makes some headway. Tells whether it is done. */
  advance(shouldPause: () => boolean): boolean {
    while (!this.isDone) {
      this.resumeAt = this.lines.nextPending(this.resumeAt);
      const { text } = this.source.lineAt(this.resumeAt);
      while (warmUpFor(text)) if (shouldPause()) return false;
      this.scanLine(this.resumeAt, text);
      if (!this.isDone && shouldPause()) return false;
    }
    return true;
  }

  findingsOn(line: number): readonly Finding[] {
    return (this.isIgnored ? undefined : this.lines.get(line)?.findings) ?? [];
  }

  stateBefore(line: number): ScanState {
    return line === 0 ? this.scanner.initialState : this.lines.get(line - 1)!.state;
  }

  /** The findings in order. Of more than `limit`, the gravest are kept, and of those the first. */
  list(limit: number = Infinity): LineFinding[] {
    const room = { error: 0, warning: 0, information: 0, hint: 0 };
    let left = Math.min(limit, this.count);
    for (const severity of GRAVEST_FIRST) {
      room[severity] = Math.min(left, this.lines.tally[severity]);
      left -= room[severity];
    }
    const listed: LineFinding[] = [];
    this.lines.visit(
      (tally) => GRAVEST_FIRST.some((severity) => room[severity] > 0 && tally[severity] > 0),
      ({ findings }, line) => {
        for (const finding of findings)
          if (room[finding.severity]-- > 0) listed.push({ line, finding });
      },
    );
    return listed;
  }

  private get isIgnored(): boolean {
    return this.lines.tally.ignoresFile > 0;
  }

  private scanLine(line: number, text: string): void {
    const countBefore = this.count;
    const stateBefore = this.stateBefore(line);
    const { findings, state, ignoresFile } = this.scanner.scanLine(text, stateBefore);
    const entry = { findings, state, ignoresFile, stateBefore };
    // Plain lines in a row share one entry: a million of their own would make garbage collection long.
    const previous = line > 0 ? this.lines.get(line - 1) : undefined;
    this.lines.set(line, previous && isPlain(previous) && isPlain(entry) ? previous : entry);
    if (this.count !== countBefore) this.revision++;

    const next = line + 1 < this.source.lineCount ? this.lines.get(line + 1) : undefined;
    if (next && !sameScanState(next.stateBefore, state)) this.edit(line + 1, line + 1, '');
  }
}

/** A plain line holds nothing, and the scanner hands back the very state that it was given. */
function isPlain({ findings, ignoresFile, stateBefore, state }: ScannedLine): boolean {
  return findings.length === 0 && !ignoresFile && state === stateBefore;
}

function countLines(text: string): number {
  let count = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
