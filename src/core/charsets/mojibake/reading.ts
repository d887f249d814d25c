import { type Encoding, UTF_8, WINDOWS_1252 } from '../code-pages';
import type { Edit } from '../../text/edits';

/** A stretch that may be garbled, with its repair as `text`. */
export interface Candidate extends Edit {
  /** The likeliest original, which the model judges. It differs from `text` where that holds U+FFFD. */
  guess: string;
  /** Bits that count against it, such as for each byte that it must assume to be damaged. */
  doubt: number;
  /** It assumes that the text was harmed after it was garbled. */
  isDamaged: boolean;
  /** If the reading is right, so is `text`: no byte was lost. */
  isExact: boolean;
}

/** One way in which text gets garbled. */
export interface Mistake {
  actual: Encoding;
  readAs: Encoding;
}

/** A mistake that is looked for in each stretch of a line. */
export interface Reading extends Mistake {
  /** The bits of evidence that it takes to believe in this mistake. Rarer mistakes take more. */
  threshold: number;
  /** It is not tried where a common reading is beyond doubt. */
  isRare?: boolean;
  /** It leaves accented Western letters as they are, so they do not speak against it. */
  sparesLatin1?: boolean;
  /** In order, never overlapping. */
  candidatesIn(line: string): Candidate[];
  /** Further bits against one of them. Only those that are weighed need it. */
  doubtAbout?(line: string, candidate: Candidate): number;
}

/** By far the commonest mistake. */
export function isWesternUtf8({ actual, readAs }: Mistake): boolean {
  return actual === UTF_8 && readAs.id === WINDOWS_1252.id;
}

export function isReading(mistake: Mistake): mistake is Reading {
  return 'candidatesIn' in mistake;
}

export function intactCandidate(start: number, end: number, text: string): Candidate {
  const isExact = !text.includes('\ufffd');
  return { start, end, text, guess: text, doubt: 0, isDamaged: false, isExact };
}

export function describeReading({ actual, readAs }: Mistake): string {
  return `${actual.label} read as ${readAs.label}`;
}
