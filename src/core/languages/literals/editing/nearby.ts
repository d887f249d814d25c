// Finds a literal at a cost that does not grow with the file, for what is asked as the mouse moves.
import type { Span } from '../../../text/edits';
import { bodyOf } from '../reading/find';
import { readContent } from '../reading/read';
import { splitAtHoles } from '../reading/value';
import { literalAt, type Located } from './locate';

/** How much of a file is read on either side of the place. */
export const EXCERPT_REACH = 30_000;

/** The part of a file around a place. */
export interface Excerpt {
  text: string;
  language: string;
  offset: number;
  isFromStart: boolean;
  isToEnd: boolean;
}

export interface Nearby {
  literal: Located;
  /** Where it is in the excerpt. */
  span: Span;
}

/** A line that is not indented and follows an empty one is seldom inside a comment or a literal. */
const FRESH_START = /\n\r?\n(?=\S)/g;

/** Exact near the start of a file. Further on, it takes some line before the place to start in code. */
export function literalNear({ text, language, offset, isFromStart }: Excerpt): Nearby | undefined {
  const before = text.slice(0, offset);
  const fresh = [...before.matchAll(FRESH_START)].at(-1);
  const lineStart = before.lastIndexOf('\n') + 1;
  const guesses = [fresh ? fresh.index + fresh[0].length : 0, lineStart].filter(
    (start) => start > 0,
  );
  for (const start of isFromStart ? [0] : guesses) {
    const literal = literalAt(text.slice(start), language, offset - start);
    if (literal)
      return {
        literal,
        span: { start: start + literal.found.start, end: start + literal.found.end },
      };
  }
  return undefined;
}

/** Whether its value is harder to read than it need be. A margin or a joined line is no escape. */
export function hasEscapes({ text, found }: Located): boolean {
  let isFound = false;
  for (const typed of splitAtHoles(text, bodyOf(text, found), found.holes).texts)
    readContent(typed, found.form, { onRead: (_start, _end, value) => (isFound ||= value !== '') });
  return isFound;
}
