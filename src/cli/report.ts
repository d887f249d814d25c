// What a run tells about its files, and the exit code that follows.
import { choice, nonEmptyString, type Values, withDefault } from '../core/options/option';
import { counted } from '../core/text/counted';
import { Baseline } from './baseline';
import { encodingRefusal } from './encoding-advice';
import { pathFlag } from './flags';
import { FORMAT_NAMES, formatNamed } from './formats';
import type { Format, Write } from './formats/format';
import type { Outcome } from './outcome';
import { complain, exitWithProblems, print, remark, showProgress } from './output';
import type { Extras, Placed } from './placed';
import { type Input, openInput, sourceFlags } from './sources';

/** A project in a legacy encoding has thousands, and each takes a guess at its encoding. */
const MOST_INVALID_FILES_NAMED = 5;

export const reportFlags = {
  format: withDefault(choice('How to print the findings.', FORMAT_NAMES), 'text'),
  baseline: pathFlag('FILE', nonEmptyString('Report only the findings that this file lacks.')),
  ...sourceFlags,
};

export class Report {
  /** The findings that the run leaves behind, and that no baseline accepts. */
  count: number = 0;
  readonly extras: Extras;
  private readonly tally = { text: 0, binary: 0, invalid: 0, unwanted: 0, failed: 0 };
  private readonly format: Format;
  private readonly baseline: Baseline | undefined;
  private accepted: number = 0;

  /** `stream` takes the findings. */
  constructor(
    private readonly flags: Values<typeof reportFlags>,
    stream: 'stdout' | 'stderr' | 'none' = 'stdout',
  ) {
    const write: Write = { stdout: print, stderr: remark, none: () => {} }[stream];
    this.format = formatNamed(flags.format, write, stream !== 'none' && process[stream].isTTY);
    this.baseline = flags.baseline === undefined ? undefined : Baseline.read(flags.baseline);
    this.extras = { ...this.format.extras, ...(this.baseline && { fingerprint: true }) };
  }

  /** `before` is what a dry run lists: the findings that the file still has. */
  async add(input: Input, outcome: Outcome, before?: Placed[]): Promise<void> {
    showProgress(this.tally.text + this.tally.binary);
    if (outcome.kind === 'invalid') return this.addInvalid(input, outcome);
    this.tally[outcome.kind]++;
    if (outcome.kind === 'failed') this.fail(input, outcome.message);
    if (outcome.kind !== 'text') return;
    const left = this.unknown(input, outcome.findings);
    this.accepted += outcome.findings.length - left.length;
    this.count += left.length;
    if (left.some(({ severity }) => severity === 'error' || severity === 'warning'))
      exitWithProblems();
    const isNew = new Set(before && this.unknown(input, before));
    const listed = before?.filter((finding) => finding.safe || isNew.has(finding)) ?? left;
    if (listed.length > 0) this.format.list(input, listed, before !== undefined);
  }

  end(): void {
    const unnamed = this.tally.invalid - MOST_INVALID_FILES_NAMED;
    if (unnamed > 0) {
      this.fail(
        undefined,
        `${counted(unnamed, 'more file is not valid in its', 'more files are not valid in their')} encoding. ` +
          'To see them all, run "stringsmith convert --dry-run" on the same paths; "stringsmith convert" turns them into UTF-8.',
      );
    }
    this.format.end?.();
    const stale = this.baseline?.staleCount ?? 0;
    if (stale > 0) {
      const entries = counted(stale, 'entry of the baseline is', 'entries of the baseline are');
      remark(`${entries} no longer needed: renew it with --write-baseline.`);
    }
  }

  /** What was not read must not pass for clean. */
  get hasGaps(): boolean {
    return this.tally.text === 0 || this.tally.binary > 0 || this.accepted > 0;
  }

  /** "12 files (1 binary file skipped)". */
  describeFiles(otherRepositories: number): string {
    const { text, binary } = this.tally;
    const notes = [
      binary > 0 && `${counted(binary, 'binary file')} skipped`,
      otherRepositories > 0 &&
        `${counted(otherRepositories, 'nested repository', 'nested repositories')} skipped`,
      this.accepted > 0 && `${this.accepted.toLocaleString('en')} more in the baseline`,
    ].filter(Boolean);
    return counted(text, 'file') + (notes.length > 0 ? ` (${notes.join(', ')})` : '');
  }

  private unknown<Item extends { fingerprint?: string }>(input: Input, items: Item[]): Item[] {
    return this.baseline?.unknown(input.path, items) ?? items;
  }

  private async addInvalid(input: Input, outcome: { fingerprint?: string }): Promise<void> {
    if (this.unknown(input, [outcome]).length === 0) return void this.accepted++;
    if (++this.tally.invalid > MOST_INVALID_FILES_NAMED) return;
    const opened = await openInput(input, this.flags);
    const cause =
      opened.kind === 'invalid'
        ? encodingRefusal(Buffer.from(opened.bytes), opened.file, '--encoding').message
        : 'It changed in the meantime.';
    this.fail(input, `${input.shown}: ${cause}`);
  }

  private fail(input: Input | undefined, message: string): void {
    complain(message);
    this.format.fail?.(input, message);
  }
}
