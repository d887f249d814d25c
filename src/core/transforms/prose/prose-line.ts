import type { Span } from '../../text/edits';

/** The span is that of the words, without the white space around them. A blank line's is empty. */
export interface ProseLine extends Span {
  /** The text of the span, with stand-ins for what is not prose. */
  masked: string;
  /** The same with stand-ins only for the language's markup, not for what looks like an address. */
  withoutMarkup?: string;
  /** The indentation and the comment or quotation markers before the words. */
  margin: string;
  /** A heading, a table row, a comment after code or the like, which no other line continues. */
  standsAlone: boolean;
  /** It starts a paragraph, whatever is above it, as a documentation tag does. */
  startsAnew?: boolean;
}

/** Undefined stands for a line that has no prose, such as code or a rule. */
export type ProseLines = Iterable<ProseLine | undefined>;
