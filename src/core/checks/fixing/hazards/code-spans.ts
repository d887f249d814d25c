import { lastStartingBy, type Span } from '../../../text/edits';
import type { Line } from '../../rules/judging/line';

/** Backticks in Markdown, reStructuredText and comments; the tags of HTML; LaTeX's and Javadoc's commands. */
const CODE_SPAN =
  /(`{1,3})[^`]{1,500}\1|<(code|kbd|samp|tt|pre)\b[^]{1,500}?<\/\2>|(?:\{@code |\\texttt\{)[^}]{0,500}|\\verb(\W).{0,500}?\3/g;

function codeSpans({ text }: Line): Span[] {
  return Array.from(text.matchAll(CODE_SPAN), ({ 0: span, index }) => ({
    start: index,
    end: index + span.length,
  }));
}

/** Whether prose or a comment quotes the character as code. */
export function isInCodeSpan(line: Line, offset: number): boolean {
  const spans = line.once(codeSpans);
  if ((spans[lastStartingBy(spans, offset)]?.end ?? 0) <= offset) return false;
  const { kind } = line.regionAt(offset);
  return kind === 'text' || kind === 'comment' || line.languageAt(offset).kind === 'markdown';
}
