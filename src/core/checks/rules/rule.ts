import type { Span } from '../../text/edits';
import type { FileKind } from '../file-options';
import type { Severity } from '../finding';
import type { Line } from './judging/line';

/** A finding as its rule gives it. Offsets count from the start of the line. */
export interface Problem extends Span {
  message: string;
  /** Where it is not the rule's own. */
  severity?: Severity;
  replacement?: string;
  safe?: boolean;
}

export interface Rule {
  name: string;
  /** Why it matters, in a sentence or two of plain text, for hovers and the docs. */
  explanation: string;
  severity: Severity;
  /** Matches each character that the rule may flag, so that a line without one can be skipped. */
  suspects?: RegExp;
  /** Whether it can find nothing in such a file. */
  isIdle?(file: FileKind): boolean;
  /** Those in `line.stretch`. They must not overlap each other, nor what earlier rules have claimed. */
  find(line: Line): Iterable<Problem>;
}
