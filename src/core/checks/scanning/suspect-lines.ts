// Walks a whole text at the speed of one search: lines of plain ASCII are never cut out, and the
// lexer runs only when a rule asks where a character stands, and only up to that line.
import { initialState, lexLine, type Region } from '../../languages/lexer';
import { BEYOND_PLAIN_ASCII, IGNORE_FILE, IGNORE_NEXT_LINE } from './check-line';
import { Line } from '../rules/judging/line';
import type { FileOptions } from '../file-options';
import { checkScanOptions } from './scan-options';

const NEXT_SUSPECT = new RegExp(BEYOND_PLAIN_ASCII, 'g');
const NEXT_BREAK = /[\r\n]/g;

export interface SuspectLine {
  start: number;
  line: Line;
  /** Gives the line another text, which is the one that the lexer then reads. */
  rewrite(text: string): Line;
}

/** The lines that may hold a finding. Each is valid only until the next is taken. */
export function* suspectLines(text: string, given?: FileOptions): Iterable<SuspectLine> {
  const options = checkScanOptions(given);
  let suspect = search(NEXT_SUSPECT, text, 0);
  if (suspect === text.length || text.includes(IGNORE_FILE)) return;
  let marker = text.indexOf(IGNORE_NEXT_LINE);
  const rewritten = new Map<number, string>();
  const lexer = lazyLexer(text, options.language, rewritten);
  let ignoredStart = -1;

  while (suspect < text.length) {
    const start = startOfLine(text, suspect);
    const end = search(NEXT_BREAK, text, suspect);
    while (marker !== -1 && marker < start) {
      ignoredStart = afterBreak(text, search(NEXT_BREAK, text, marker));
      marker = text.indexOf(IGNORE_NEXT_LINE, ignoredStart);
    }
    const lineOf = (content: string): Line =>
      new Line(content, start === 0, options, () => lexer(start, content));
    const rewrite = (content: string): Line => {
      rewritten.set(start, content);
      return lineOf(content);
    };
    if (start !== ignoredStart) yield { start, line: lineOf(text.slice(start, end)), rewrite };
    suspect = search(NEXT_SUSPECT, text, end);
  }
}

/** Gives the regions of the line at `start`, after catching up on the lines before it. */
function lazyLexer(
  text: string,
  language: string,
  rewritten: ReadonlyMap<number, string>,
): (start: number, content: string) => Region[] {
  let state = initialState(language);
  let reached = 0;
  return (start, content) => {
    while (reached < start) {
      const end = search(NEXT_BREAK, text, reached);
      state = lexLine(rewritten.get(reached) ?? text.slice(reached, end), state).state;
      reached = afterBreak(text, end);
    }
    return lexLine(content, state).regions;
  };
}

/** Where a pattern for one unit next matches, or the length of the text. */
function search(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex - 1 : text.length;
}

function startOfLine(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

function afterBreak(text: string, offset: number): number {
  return offset + (text.startsWith('\r\n', offset) ? 2 : 1);
}
