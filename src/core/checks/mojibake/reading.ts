import type { Encoding } from '../../text/code-pages';
import type { Edit } from '../../text/edits';

/** A stretch that may be garbled, with its repair as `text`. */
export interface Candidate extends Edit {
  /** The likeliest original, which the model judges. It differs from `text` where that holds U+FFFD. */
  guess: string;
  /** Bits that count against it, such as for each byte that it must assume to be damaged. */
  doubt: number;
  hasLostBytes: boolean;
  /** The cost of the stretch if it is a mere list of characters, which the model would overprice. */
  costAsList?: number;
}

/** One way in which text gets garbled. */
export interface Reading {
  actual: Encoding;
  readAs: Encoding;
  /** The bits of evidence that it takes to believe in this mistake. Rarer mistakes take more. */
  threshold: number;
  /** In order, never overlapping. */
  candidatesIn(line: string): Candidate[];
}

export function intactCandidate(start: number, end: number, text: string): Candidate {
  return { start, end, text, guess: text, doubt: 0, hasLostBytes: false };
}

export function describeReading({ actual, readAs }: Pick<Reading, 'actual' | 'readAs'>): string {
  return `${actual.label} read as ${readAs.label}`;
}
