import type { Span } from '../text/edits';

/** A string literal, with its prefix and quotes. */
export interface Literal extends Span {
  /** What lies between the quotes. */
  content: Span;
}

/** What surrounds a cursor or a selection. */
export interface Place {
  /** The language in force, which in a Markdown code fence is the fence's. */
  language: string;
  /** The literal whose content holds the whole span. */
  inside?: Literal;
  /** For a cursor, the literal that it is in or touches. */
  nearby?: Literal;
}

/** One place for each span, found in one pass. The spans must be in order. */
export function findPlaces(text: string, language: string, spans: readonly Span[]): Place[] {
  return spans.map(() => ({ language }));
}
