// Decides what a selection is: running text, a literal, or code of which only the comments are prose.
import { languageOf } from '../../languages';
import { isDirective } from '../../languages/directives';
import { namesOf } from '../../languages/names';
import type { Language } from '../../languages/language';
import { initialState } from '../../languages/lexer';
import { findTimeCodes } from '../../languages/markup/time-codes';
import type { Markup } from '../../languages/prose-syntax';
import type { Span } from '../../text/edits';
import { splitLines } from '../../text/lines';
import { isProgram, readsAsProse } from './code-or-prose';
import { commentFinder } from './comment-lines';
import {
  type Excerpt,
  excerptOf,
  guessedExcerptOf,
  hasComment,
  isInLiteral,
  isLexed,
  type LexedLine,
} from './excerpt';
import { findMarkup, findTags, hide } from './markup';
import type { ProseLine, ProseLines } from './prose-line';
import type { Surroundings } from './surroundings';
import { eachLine, type TextKind, textReader } from './text-lines';

/** One line that can hold neither markup nor code, as most titles are, needs no reading. */
const PLAIN_WORDS = /^(?!from )[A-Za-z][^\r\n:;{}=\u0003]*(?<!\s)$/;

/**
 * Gives the lines, as often as it is asked. Their masks hide the language's markup, but not yet
 * addresses and the like.
 */
export function lineFinder(
  text: string,
  id: string,
  around: Surroundings | undefined,
): () => ProseLines {
  const language = languageOf(around?.state.language ?? id);
  if (!isLexed(language)) {
    if (around || language.prose || !PLAIN_WORDS.test(text))
      return () => unlexedLines(text, language, around);
    return () => [lineOf(text)];
  }
  const excerpt = excerptOf(text, id, around ?? withoutFrontMatter(text, language));
  if (!isLexed(excerpt.language)) return () => unlexedLines(text, excerpt.language);
  if (isProseInLiteral(excerpt)) return () => literalLines(excerpt);
  if (excerpt.language.kind !== 'code' || isElement(excerpt))
    return () => clipped(documentLines(excerpt), excerpt.selection);
  if (isAllProse(excerpt) || isPartOfComment(excerpt))
    return () => remarkLines(text, excerpt.language);
  return () => clipped(commentLines(excerpt), excerpt.selection);
}

function lineOf(masked: string): ProseLine {
  const words = masked.trim();
  const start = masked.length - masked.trimStart().length;
  return {
    start,
    end: start + words.length,
    masked: words,
    margin: masked.slice(masked.lastIndexOf('\n', start) + 1, start),
    standsAlone: false,
  };
}

/** Text in code is prose whatever it looks like, but several lines of it may hold examples and tags. */
function remarkLines(masked: string, language: Language): ProseLines {
  return /[\r\n]/.test(masked.trim()) ? linesOf(masked, 'remark', language) : [lineOf(masked)];
}

function* linesOf(masked: string, kind: TextKind, language: Language): ProseLines {
  const read = textReader(masked, kind, namesOf(language));
  for (const line of eachLine(masked)) yield read(line);
}

function unlexedLines(text: string, language: Language, around?: Surroundings): ProseLines {
  // Text that starts as a comment was copied from code.
  const kind = /^\s*(?:--|;+) /.test(text) ? 'remark' : 'plain';
  const { before = '', after = '' } = around ?? {};
  const whole = before + text + after;
  const selection = { start: before.length, end: before.length + text.length };
  const masked = hide(whole, findMarkup(whole, language, selection));
  if (masked === whole && isProgram(text, namesOf(language)))
    return commentLines(guessedExcerptOf(text));
  const lines = linesOf(masked, kind, language);
  return around ? clipped(lines, selection) : lines;
}

/** Dashes at the start of a selection are a rule unless a key follows them. */
function withoutFrontMatter(text: string, { kind, id }: Language): Surroundings | undefined {
  if (kind !== 'markdown' || !/^---\r?\n(?![\w-]+:)/.test(text)) return undefined;
  return { state: initialState(id), before: '\n', after: '' };
}

function selectedText({ text, selection }: Excerpt): string {
  return text.slice(selection.start, selection.end);
}

/** With its quotes, a literal may as well be a line of code, and so must hold words. */
function isProseInLiteral(excerpt: Excerpt): boolean {
  if (!isInLiteral(excerpt)) return false;
  const typed = selectedText(excerpt).trim();
  const first = excerpt.selected[0]!;
  const hasQuote =
    excerpt.quotes.some(({ start }) => start === first.start) || /^["'`]/.test(typed);
  if (!hasQuote) return true;
  return /[^\W\d],? [^\W\d]|[^\0-\x7f]/.test(typed) && !/^(?:.use \w+.$|\/|<!\[)/.test(typed);
}

const ESCAPED_BREAK = /\\[nrt]/g;

function* literalLines(excerpt: Excerpt): ProseLines {
  const { text, selection, selected, quotes, language } = excerpt;
  const own = selected.reduce((least, piece) => (piece.depth < least.depth ? piece : least));
  const holes = selected.filter(({ depth }) => depth > own.depth);
  const markup = [
    ...holes.map(({ start, end }): Markup => ({ start, end, role: 'word' })),
    ...quotes.map((quote): Markup => ({ ...quote, role: 'unseen' })),
  ].sort((one, other) => one.start - other.start);
  const masked = hide(text, markup).slice(selection.start, selection.end);
  const spaced = masked.replace(/\\\\|\\[nrt]/g, (escape) => escape.replace(ESCAPED_BREAK, '  '));
  for (const line of remarkLines(spaced, language))
    yield line && !own.canWrap ? { ...line, standsAlone: true } : line;
}

/** A selection of whole elements in JSX or PHP is markup. */
function isElement(excerpt: Excerpt): boolean {
  const typed = selectedText(excerpt).trim();
  const texts = excerpt.selected.filter(({ kind }) => kind === 'text');
  if (texts.length === excerpt.selected.length) return true;
  return texts.length > 0 && /^<[A-Za-z]/.test(typed) && typed.endsWith('>');
}

function isAllProse(excerpt: Excerpt): boolean {
  const { text, selection, language } = excerpt;
  if (hasComment(excerpt)) return false;
  const isAlone = (text.slice(0, selection.start) + text.slice(selection.end)).trim() === '';
  const indent = /[ \t]$/.test(text[selection.start - 1] ?? '') ? ' ' : '';
  return readsAsProse(splitLines(indent + selectedText(excerpt)), namesOf(language), isAlone);
}

/** Words that were picked out of a comment are prose, even among tags and code. */
function isPartOfComment({ text, lines, selected }: Excerpt): boolean {
  const [piece] = selected;
  if (selected.length !== 1 || piece!.kind !== 'comment') return false;
  const { pieces } = lines.find(({ end }) => end >= piece!.end)!;
  const whole = pieces.find(({ end }) => end >= piece!.end)!;
  const typed = text.slice(whole.start, whole.end).trim();
  // Without a marker to see, the surroundings were cut.
  const isInside =
    text === typed ? /^\w/.test(typed) : /\w/.test(text.slice(whole.start, piece!.start));
  return isInside && !isDirective(typed, typed.replace(/^\W+/, ''));
}

function* commentLines({ text, lines }: Excerpt): ProseLines {
  const commentsIn = commentFinder(text);
  for (const line of lines) yield* commentsIn(line);
}

function* documentLines(excerpt: Excerpt): ProseLines {
  const { text, lines, language, selection } = excerpt;
  const isMarkdown = language.kind === 'markdown';
  const fences = lines.flatMap(({ start, end, isEmbedded }): Markup[] =>
    isMarkdown && isEmbedded ? [{ start, end, role: 'break' }] : [],
  );
  const stamped = isMarkdown ? hide(text, findTimeCodes(text)) : text;
  const markup = findMarkup(hide(text, fences), language, selection);
  const masked = hide(hide(stamped, findTags(excerpt)), markup);
  const read = textReader(masked, isMarkdown ? 'markdown' : 'markup');
  const commentsIn = commentFinder(text);
  const hasText = ({ pieces }: LexedLine): boolean =>
    pieces.every(({ kind }) => kind !== 'comment') ||
    pieces.some(({ kind, start, end }) => kind === 'text' && text.slice(start, end).trim() !== '');
  for (const line of lines) {
    // A fence shows its code as an example, comments and all.
    if (isMarkdown && line.isEmbedded) yield undefined;
    else if (hasText(line)) yield read(line);
    else yield* commentsIn(line);
  }
}

/** The parts of the lines that lie in the selection, at offsets into it. */
function* clipped(lines: ProseLines, { start, end }: Span): ProseLines {
  for (const line of lines) {
    if (line && line.start > end) return;
    if (!line || line.end < start) yield undefined;
    else yield start === 0 && line.end <= end ? line : clip(line, start, end);
  }
}

function clip(line: ProseLine, from: number, to: number): ProseLine {
  const inside = line.masked.slice(Math.max(0, from - line.start), to - line.start);
  const masked = inside.trim();
  const start = Math.max(line.start - from, 0) + inside.length - inside.trimStart().length;
  return { ...line, start, end: start + masked.length, masked };
}
