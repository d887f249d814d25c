import type { Severity } from '../finding';
import type { FileFact } from '../rules/judging/surroundings';
import type { LineResult, ScanState } from './line-scanner';

export interface ScannedLine extends LineResult {
  stateBefore: ScanState;
  /** What the line makes true of its file. */
  facts: readonly FileFact[];
}

/** Counts of findings by severity, of safe ones, of lines to scan and of ignore-file markers. */
export type Tally = Record<Severity | 'safe' | 'pending' | 'ignoresFile', number>;

/** A line that waits to be scanned is undefined. */
type Entry = ScannedLine | undefined;

interface Block {
  entries: Entry[];
  tally: Tally;
}

const BLOCK_LINES = 256;

/**
 * A text's scanned lines, in blocks: a new line moves only its block's entries, and a search
 * skips the blocks whose tally shows that they hold nothing for it.
 */
export class ScannedLines {
  readonly tally: Tally = emptyTally();
  /** How many lines make each fact true. */
  readonly factCounts: Map<FileFact, number> = new Map();
  private blocks: Block[];
  // The block used last, and its first line. Edits cluster, so the next one is near.
  private index: number = 0;
  private firstLine: number = 0;

  constructor(public length: number) {
    this.blocks = toBlocks(pendingLines(length));
    this.tally.pending = length;
  }

  get(line: number): Entry {
    return this.seek(line).entries[line - this.firstLine];
  }

  set(line: number, entry: Entry): void {
    const block = this.seek(line);
    this.count(block, block.entries[line - this.firstLine], -1);
    this.count(block, entry, 1);
    block.entries[line - this.firstLine] = entry;
  }

  /** Replaces the lines from `first` to `last` with `count` pending ones. */
  replace(first: number, last: number, count: number): void {
    for (let line = first; line <= last; line++) this.set(line, undefined);
    const growth = count - (last - first + 1);
    if (growth === 0) return;
    this.tally.pending += growth;
    this.length += growth;

    const { entries: lastEntries } = this.seek(last);
    const [lastIndex, tailStart] = [this.index, last + 1 - this.firstLine];
    const block = this.seek(first);
    const start = first - this.firstLine;
    if (this.index === lastIndex && block.entries.length + growth <= 2 * BLOCK_LINES) {
      block.entries.splice(start, tailStart - start, ...pendingLines(count));
      block.tally.pending += growth;
    } else {
      const head = block.entries.slice(0, start);
      const rebuilt = toBlocks(head.concat(pendingLines(count), lastEntries.slice(tailStart)));
      this.blocks = this.blocks
        .slice(0, this.index)
        .concat(rebuilt, this.blocks.slice(lastIndex + 1));
    }
  }

  /** The first pending line at or after `from`. There must be one. */
  nextPending(from: number): number {
    for (let line = from; ;) {
      const { entries, tally } = this.seek(line);
      const found = tally.pending > 0 ? entries.indexOf(undefined, line - this.firstLine) : -1;
      if (found >= 0) return this.firstLine + found;
      line = this.firstLine + entries.length;
    }
  }

  /** Visits the scanned lines of the blocks that `isWanted` accepts, in order. */
  visit(
    isWanted: (tally: Tally) => boolean,
    visitor: (entry: ScannedLine, line: number) => void,
  ): void {
    let firstLine = 0;
    for (const { entries, tally } of this.blocks) {
      if (isWanted(tally)) entries.forEach((entry, i) => entry && visitor(entry, firstLine + i));
      firstLine += entries.length;
    }
  }

  private seek(line: number): Block {
    const { blocks } = this;
    while (line < this.firstLine) this.firstLine -= blocks[--this.index]!.entries.length;
    while (line >= this.firstLine + blocks[this.index]!.entries.length)
      this.firstLine += blocks[this.index++]!.entries.length;
    return blocks[this.index]!;
  }

  private count(block: Block, entry: Entry, sign: 1 | -1): void {
    addTo(block.tally, entry, sign);
    addTo(this.tally, entry, sign);
    for (const fact of entry?.facts ?? [])
      this.factCounts.set(fact, (this.factCounts.get(fact) ?? 0) + sign);
  }
}

function pendingLines(count: number): Entry[] {
  return new Array<Entry>(count).fill(undefined);
}

function toBlocks(entries: Entry[]): Block[] {
  return Array.from({ length: Math.ceil(entries.length / BLOCK_LINES) }, (_, i) => {
    const own = entries.slice(i * BLOCK_LINES, (i + 1) * BLOCK_LINES);
    const tally = emptyTally();
    for (const entry of own) addTo(tally, entry, 1);
    return { entries: own, tally };
  });
}

function emptyTally(): Tally {
  return { error: 0, warning: 0, information: 0, hint: 0, safe: 0, pending: 0, ignoresFile: 0 };
}

function addTo(tally: Tally, entry: Entry, sign: 1 | -1): void {
  if (!entry) {
    tally.pending += sign;
    return;
  }
  if (entry.ignoresFile) tally.ignoresFile += sign;
  for (const { severity, safe } of entry.findings) {
    tally[severity] += sign;
    if (safe) tally.safe += sign;
  }
}
