import { advance, type Steps } from '../../text/steps';
import type { FileOptions } from '../file-options';
import type { Finding, Severity } from '../finding';
import { factsOf, FILE_FACTS } from '../fixing/file-facts';
import { HEAD } from '../fixing/role';
import { type FileFact, NEIGHBOURHOOD } from '../rules/judging/surroundings';
import { createLineScanner, type LineScanner, sameScanState, type ScanState } from './line-scanner';
import { type ScannedLine, ScannedLines } from './scanned-lines';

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
 * The findings of a text that is being edited. An edit costs the lines that it touched, their
 * neighbours, and those after them only as far as the scanner's state differs. What it tells is
 * true once `isDone`.
 */
export class LiveScan {
  /** Grows whenever a finding may have come, gone or moved. */
  revision: number = 0;
  private scanner: LineScanner;
  private lines: ScannedLines;
  /** What was true of the file when its findings were judged. */
  private facts: readonly FileFact[] = [];
  private hasNewHead: boolean = false;
  /** No line before this one is pending. */
  private resumeAt: number = 0;
  /** The scan of that line, if it paused. */
  private underWay: Steps | undefined;

  constructor(
    readonly source: LineSource,
    private readonly options: FileOptions,
  ) {
    this.scanner = this.scannerForHead();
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
    this.underWay = undefined;
    const lineCount = countLines(text);
    const hasMoved = lineCount !== last - first + 1 && this.count > 0;
    const before = Math.min(NEIGHBOURHOOD, first);
    const after = Math.min(NEIGHBOURHOOD, this.lines.length - 1 - last);
    this.forget(first - before, last + after, before + lineCount + after);
    this.hasNewHead ||= first < HEAD.lines;
    if (hasMoved) this.revision++;
  }

  /** Scans pending lines until `shouldPause`, and always makes some headway. Tells whether it is done. */
  advance(shouldPause: () => boolean): boolean {
    if (this.hasNewHead) this.followHead();
    while (!this.isDone) {
      this.resumeAt = this.lines.nextPending(this.resumeAt);
      this.underWay ??= this.scanLine(this.resumeAt);
      if (!advance(this.underWay, shouldPause)) return false;
      this.underWay = undefined;
      if (this.isDone) this.followFacts();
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

  private scannerForHead(): LineScanner {
    const length =
      this.options.path === undefined ? 0 : Math.min(HEAD.lines, this.source.lineCount);
    const lineAt = (line: number): string =>
      this.source.lineAt(line).text.slice(0, HEAD.length + 1);
    return createLineScanner(
      this.options,
      Array.from({ length }, (_, line) => lineAt(line)).join('\n'),
    );
  }

  /** A new first line can give the file another role, or another language. */
  private followHead(): void {
    this.hasNewHead = false;
    const [old, scanner] = [this.scanner.options, this.scannerForHead()];
    if (scanner.options.role() === old.role() && scanner.options.language === old.language) return;
    this.scanner = scanner;
    this.lines = new ScannedLines(this.source.lineCount);
    this.resumeAt = 0;
    this.revision++;
  }

  /** The facts decide only whether fixes are safe, so lines without findings stay as they are. */
  private followFacts(): void {
    const facts = FILE_FACTS.filter((fact) => this.lines.factCounts.get(fact));
    if (FILE_FACTS.every((fact) => facts.includes(fact) === this.facts.includes(fact))) return;
    this.facts = facts;
    this.lines.visit(
      (tally) => GRAVEST_FIRST.some((severity) => tally[severity] > 0),
      ({ findings }, line) => findings.length > 0 && this.forget(line, line, 1),
    );
  }

  /** Replaces some lines with `count` that wait to be scanned. */
  private forget(first: number, last: number, count: number): void {
    const countBefore = this.count;
    this.resumeAt = this.isDone ? first : Math.min(this.resumeAt, first);
    this.lines.replace(first, last, count);
    if (this.count !== countBefore) this.revision++;
  }

  private *scanLine(line: number): Steps {
    const { text } = this.source.lineAt(line);
    const countBefore = this.count;
    const stateBefore = this.stateBefore(line);
    const { findings, state, ignoresFile } = yield* this.scanner.scanLine(text, stateBefore, {
      lineAt: (distance) => this.textOf(line + distance),
      fileHas: (fact) => this.facts.includes(fact),
    });
    const entry = { findings, state, ignoresFile, stateBefore, facts: factsOf(text) };
    // Plain lines in a row share one entry: a million of their own would make garbage collection long.
    const previous = line > 0 ? this.lines.get(line - 1) : undefined;
    this.lines.set(line, previous && isPlain(previous) && isPlain(entry) ? previous : entry);
    if (this.count !== countBefore) this.revision++;

    const next = line + 1 < this.source.lineCount ? this.lines.get(line + 1) : undefined;
    if (next && !sameScanState(next.stateBefore, state)) this.forget(line + 1, line + 1, 1);
  }

  private textOf(line: number): string | undefined {
    return line >= 0 && line < this.source.lineCount ? this.source.lineAt(line).text : undefined;
  }
}

/** A plain line holds nothing, and the scanner hands back the very state that it was given. */
function isPlain({ findings, ignoresFile, stateBefore, state, facts }: ScannedLine): boolean {
  return findings.length + facts.length === 0 && !ignoresFile && state === stateBefore;
}

function countLines(text: string): number {
  let count = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
