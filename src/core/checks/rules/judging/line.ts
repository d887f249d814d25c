import type { Region } from '../../../languages/lexer';
import type { Span } from '../../../text/edits';
import type { CheckedScanOptions } from '../../file-options';

/** One line as the rules see it. What is costly to know about it is worked out when first asked. */
export class Line {
  private regions?: readonly Region[];
  private held?: Map<RegExp, boolean>;
  private claimed?: Uint8Array;

  constructor(
    readonly text: string,
    readonly isFirst: boolean,
    readonly options: CheckedScanOptions,
    private readonly lex: () => readonly Region[],
  ) {}

  regionAt(offset: number): Region {
    const regions = (this.regions ??= this.lex());
    let low = 0;
    let high = regions.length - 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (regions[middle]!.end <= offset) low = middle + 1;
      else high = middle;
    }
    return regions[low]!;
  }

  /** Whether the pattern matches anywhere in the line. */
  holds(pattern: RegExp): boolean {
    this.held ??= new Map();
    if (!this.held.has(pattern)) this.held.set(pattern, pattern.test(this.text));
    return this.held.get(pattern)!;
  }

  /** Whether a sticky pattern matches at the offset. */
  matchesAt(pattern: RegExp, offset: number): boolean {
    pattern.lastIndex = offset;
    return pattern.test(this.text);
  }

  characterAt(offset: number): string {
    return String.fromCodePoint(this.text.codePointAt(offset)!);
  }

  /** Keeps later rules away from a finding. */
  claim({ start, end }: Span): void {
    (this.claimed ??= new Uint8Array(this.text.length)).fill(1, start, end);
  }

  /**
   * The stretches of neighbouring characters that match `suspect`, a global pattern for one
   * character, and that `isWrong` confirms. Allowed and claimed characters are left out.
   */
  *runsOf(suspect: RegExp, isWrong?: (offset: number) => boolean): Iterable<Span> {
    let run: Span | undefined;
    for (let end = 0; this.matchesAt(suspect, end);) {
      end = suspect.lastIndex;
      const start = end - ((this.text.codePointAt(end - 2) ?? 0) > 0xffff ? 2 : 1);
      if (this.claimed?.[start] || this.options.allowed.has(this.text.codePointAt(start)!))
        continue;
      if (isWrong && !isWrong(start)) continue;
      if (run?.end === start) {
        run.end = end;
      } else {
        if (run) yield run;
        run = { start, end };
      }
    }
    if (run) yield run;
  }
}
