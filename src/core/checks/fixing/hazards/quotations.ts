// What prose and comments quote.
import { lastStartingBy, type Span } from '../../../text/edits';
import { rememberedBriefly } from '../../../text/remembered';
import type { Line } from '../../rules/judging/line';
import { NEIGHBOURHOOD } from '../../rules/judging/surroundings';

const BACKTICKS = /(`{1,3})[^`]{1,500}\1/;
const HTML_CODE = /<(?<tag>code|kbd|samp|tt|pre)\b[^]{1,500}?<\/\k<tag>>/;
const JAVADOC_OR_LATEX = /(?:\{@code |\\texttt\{)[^}]{0,500}|\\verb(?<mark>\W).{0,500}?\k<mark>/;
const CODE_SPAN = new RegExp(
  [BACKTICKS, HTML_CODE, JAVADOC_OR_LATEX].map(({ source }) => source).join('|'),
  'g',
);
const OPENS_SPAN = /[`<{\\]/;
const QUOTATION = /"[^"]{1,200}"|(?<!\w)'[^']{1,200}'(?!\w)/g;

/** Blocks of code in HTML, LaTeX, reStructuredText, AsciiDoc and Org, and fences in plain text. */
const OPENS_BLOCK =
  /<pre\b(?!.*<\/pre>)|\\begin\{(?:verbatim|lstlisting|minted)|::$|^\.\. code|^#\+begin_(?:src|example)/i;
const CLOSES_BLOCK = /<\/pre>|\\end\{(?:verbatim|lstlisting|minted)|^#\+end_(?:src|example)/i;
const DELIMITS_BLOCK = /^(?:```\w*|----|\.{4})$/;
/** Each of those has one of these, which is far quicker to test. */
const SIGN_OF_BORDER = /[<\\#`]|::|--|\.\./;
const LONGEST_DELIMITER = 200;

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
  if (!line.holds(OPENS_SPAN) || !covers(line.once(codeSpans), offset)) return false;
  const { kind } = line.regionAt(offset);
  return kind === 'text' || kind === 'comment' || line.languageAt(offset).kind === 'markdown';
}

export function isInQuotes(line: Line, offset: number): boolean {
  return covers(line.once(quotations), offset);
}

const bordersBlock = rememberedBriefly((line) => {
  const start = line.slice(0, LONGEST_DELIMITER);
  if (!SIGN_OF_BORDER.test(start)) return false;
  return [OPENS_BLOCK, CLOSES_BLOCK, DELIMITS_BLOCK].some((border) => border.test(start));
});

/** For the blocks that the lexer does not know, as far as the neighbouring lines show them. */
export function isInCodeBlock(line: Line): boolean {
  if (!line.neighbours().some(bordersBlock)) return false;
  const { surroundings } = line;
  const side = (sign: number): string[] =>
    Array.from({ length: NEIGHBOURHOOD }, (_, index) =>
      (surroundings.lineAt(sign * (index + 1)) ?? '').slice(0, LONGEST_DELIMITER),
    );
  const [above, below] = [side(-1), side(1)];
  const nearest = (lines: string[]): string =>
    lines.find((text) => OPENS_BLOCK.test(text) || CLOSES_BLOCK.test(text)) ?? '';
  const isDelimited = [above, below].every((lines) =>
    lines.some((text) => DELIMITS_BLOCK.test(text)),
  );
  return (
    OPENS_BLOCK.test(nearest(above)) ||
    CLOSES_BLOCK.test(nearest(below).replace(/<pre\b.*/i, '')) ||
    isDelimited
  );
}
