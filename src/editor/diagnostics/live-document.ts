import type * as vscode from 'vscode';
import type { FileOptions } from '../../core/checks/file-options';
import type { Finding } from '../../core/checks/finding';
import { type LineFinding, LiveScan } from '../../core/checks/scanning/live-scan';
import { inSlices } from '../time-slices';

const TYPING_PAUSE_MILLISECONDS = 100;

/** A document that is scanned as it is edited, under one set of options. */
export class LiveDocument {
  readonly scan: LiveScan;
  private toldRevision: number = -1;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isDisposed: boolean = false;

  constructor(
    readonly document: vscode.TextDocument,
    readonly options: FileOptions,
    private readonly onNewFindings: (live: LiveDocument) => void,
  ) {
    this.scan = new LiveScan(document, options);
    void this.settle();
  }

  noteChanges(changes: readonly vscode.TextDocumentContentChangeEvent[]): void {
    for (const { range, text } of changes) this.scan.edit(range.start.line, range.end.line, text);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.settle(), TYPING_PAUSE_MILLISECONDS);
  }

  /** Brings the findings up to date, unless it is disposed first. */
  async settle(): Promise<void> {
    if (!this.scan.isDone)
      await inSlices((shouldPause) => this.isDisposed || this.scan.advance(shouldPause));
    if (this.isDisposed || this.scan.revision === this.toldRevision) return;
    this.toldRevision = this.scan.revision;
    this.onNewFindings(this);
  }

  /** The first findings that touch the range. Those that it only follows come last. */
  findingsAt({ start, end }: vscode.Range, limit: number): LineFinding[] {
    const found: LineFinding[] = [];
    for (let line = start.line; line <= end.line && found.length < limit; line++) {
      const touches = (finding: Finding): boolean =>
        (line > start.line || finding.end >= start.character) &&
        (line < end.line || finding.start <= end.character);
      for (const finding of this.scan.findingsOn(line).filter(touches).slice(0, limit))
        found.push({ line, finding });
    }
    const isBefore = ({ line, finding }: LineFinding): number =>
      Number(line === start.line && finding.end === start.character);
    return found.slice(0, limit).sort((one, other) => isBefore(one) - isBefore(other));
  }

  dispose(): void {
    this.isDisposed = true;
    clearTimeout(this.timer);
  }
}
