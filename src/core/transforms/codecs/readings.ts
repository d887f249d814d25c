// What the hover can tell of a place: the text under an encoded token, and the value of a literal.
import { type Excerpt, hasEscapes, literalNear } from '../../languages/literals/editing/nearby';
import { joinValue, valueOf } from '../../languages/literals/reading/value';
import { flag } from '../../options/option';
import type { Span } from '../../text/edits';
import { lineBreakOf } from '../../text/lines';
import { describeLayers } from './layers/peel';
import { tokenAt } from './layers/token-at';

export const hoverSetting = flag(
  'Show the decoded text when the mouse rests on an encoded token, or on a literal that has escapes.',
  true,
);

/** Its span counts in the excerpt. */
export interface Reading extends Span {
  kind: 'token' | 'literal';
  /** Our own words, with nothing of the user's in them. */
  heading: string;
  caveats: string[];
  text: string;
  isInLiteral: boolean;
}

export function readingsAt(excerpt: Excerpt): Reading[] {
  const { text, offset } = excerpt;
  const near = literalNear(excerpt);
  const isInLiteral = near !== undefined;
  const readings: Reading[] = [];
  const lineStart = text.slice(0, offset).lastIndexOf('\n') + 1;
  const [line = ''] = text.slice(lineStart).split(/\r?\n/, 1);
  const token = tokenAt(line, offset - lineStart, isInLiteral, lineBreakOf(text));
  const span = token && { start: lineStart + token.start, end: lineStart + token.end };
  // A token that the excerpt cuts off would be shown, copied and replaced in part.
  if (
    span &&
    (span.start > 0 || excerpt.isFromStart) &&
    (span.end < text.length || excerpt.isToEnd)
  ) {
    const caveats = token.layers.flatMap(({ caveat }) => caveat ?? []);
    if (token.isUnfinished) caveats.push('More layers remain.');
    const heading = `Decoded ${describeLayers(token.layers)}`;
    readings.push({ ...span, kind: 'token', heading, caveats, text: token.text, isInLiteral });
  }
  if (near && hasEscapes(near.literal)) {
    const { text: source, found } = near.literal;
    const value = joinValue(valueOf(source, found, {}));
    // An attribute's `&amp;` is both, and is told once.
    if (token && value.includes(token.text)) readings.length = 0;
    readings.push({
      ...near.span,
      kind: 'literal',
      heading: 'Value of the literal',
      caveats: [],
      text: value,
      isInLiteral,
    });
  }
  return readings;
}
