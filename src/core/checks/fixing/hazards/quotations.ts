// What prose and comments quote.
import { lastStartingBy, type Span } from '../../../text/edits';
import type { Line } from '../../rules/judging/line';

const BACKTICKS = /(`{1,3})[^`]{1,500}\1/;
const HTML_CODE = /<(?<tag>code|kbd|samp|tt|pre)\b[^]{1,500}?<\/\k<tag>>/;
const JAVADOC_OR_LATEX = /(?:\{@code |\\texttt\{)[^}]{0,500}|\\verb(?<mark>\W).{0,500}?\k<mark>/;
const CODE_SPAN = new RegExp(
  [BACKTICKS, HTML_CODE, JAVADOC_OR_LATEX].map(({ source }) => source).join('|'),
  'g',
);
const QUOTATION = /"[^"]{1,200}"|(?<!\w)'[^']{1,200}'(?!\w)/g;

function spansOf(pattern: RegExp): (line: Line) => Span[] {
  return ({ text }) =>
    Array.from(text.matchAll(pattern), ({ 0: span, index }) => ({
      start: index,
      end: index + span.length,
    }));
}

const codeSpans = spansOf(CODE_SPAN);
const quotations = spansOf(QUOTATION);

function covers(spans: readonly Span[], offset: number): boolean {
  return (spans[lastStartingBy(spans, offset)]?.end ?? 0) > offset;
}

export function isInCodeSpan(line: Line, offset: number): boolean {
  if (!covers(line.once(codeSpans), offset)) return false;
  const { kind } = line.regionAt(offset);
  return kind === 'text' || kind === 'comment' || line.languageAt(offset).kind === 'markdown';
}

export function isInQuotes(line: Line, offset: number): boolean {
  return covers(line.once(quotations), offset);
}
