import type { Span } from '../../text/edits';

/** A garbled stretch of a line. */
export interface Garbling extends Span {
  repair: string;
  /** What happened, to follow a colon: "UTF-8 read as Windows-1252". */
  cause: string;
  /** The evidence is strong and no byte was lost. */
  certain: boolean;
}

/** In order, never overlapping. */
export function findMojibake(line: string): Garbling[] {
  void line;
  return [];
}
