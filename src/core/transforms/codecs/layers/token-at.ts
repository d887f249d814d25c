// The encoded token at a place in a line.
import type { Span } from '../../../text/edits';
import { base64Layer, hexLayer } from './bytes';
import { jwtLayer } from './jwt';
import { mojibakeLayer, MOST_LAYERS, peel, type Peeling } from './peel';
import type { LineBreak } from '../../../text/lines';

/** A value of a query or a segment of a path may be a token of its own. */
const DATA = [/[\w+/%-][\w+/.%-]*(?:==?(?![\w=]))?/g, /[\w+%-]+(?:==?(?![\w=]))?/g];
const DATA_LAYERS = [jwtLayer, base64Layer, hexLayer];
const ENCODED_WORDS = /(?:=\?[^?\s]+\?[bq]\?[^?\s]*\?=[ \t]*){1,999}(?<![ \t])/gi;
const WORD = /[^\s"'`<>()[\]]+/g;
/** Leaves out what may be an escape or interpolated code, which the literal explains better. */
const WORD_IN_LITERAL = /[^\s"'`<>()[\]{}$\\]+/g;

export function tokenAt(
  line: string,
  offset: number,
  isInLiteral: boolean,
  lineBreak: LineBreak,
): (Peeling & Span) | undefined {
  for (const pattern of [ENCODED_WORDS, ...DATA, isInLiteral ? WORD_IN_LITERAL : WORD]) {
    const span = matchAround(line, offset, pattern);
    const peeling =
      span && peel(line.slice(span.start, span.end), { most: MOST_LAYERS, lineBreak });
    // Mojibake has a diagnostic, with a hover of its own.
    if (!peeling || peeling.layers[0] === mojibakeLayer) continue;
    if (!DATA.includes(pattern) || peeling.layers.some((layer) => DATA_LAYERS.includes(layer)))
      return { ...peeling, ...span };
  }
  return undefined;
}

function matchAround(line: string, offset: number, pattern: RegExp): Span | undefined {
  for (const { 0: match, index } of line.matchAll(pattern)) {
    if (index > offset) break;
    if (offset < index + match.length) return { start: index, end: index + match.length };
  }
  return undefined;
}
