// Walks a whole text at the speed of one search: lines of plain ASCII are never cut out, and the
// lexer runs only when a rule asks where a character stands, and only up to that line.
import { initialState, isFinal, type LexerState, lexLine } from '../../languages/lexer';
import { afterBreak, endOfLine, startOfLine } from '../../text/lines';
import { IGNORE_FILE, IGNORE_NEXT_LINE } from './check-line';
import { Line } from '../rules/judging/line';
import type { FileFact, Surroundings } from '../rules/judging/surroundings';
import type { FileOptions, RuleSet } from '../file-options';
import { LineWindow } from './line-window';
import { checkScanOptions } from './scan-options';
import { sift, type Sifted, SIGNS_OF_DAMAGE } from './sieve';

const NEXT_SIGNS = SIGNS_OF_DAMAGE.map((sign) => new RegExp(sign, 'g'));

export interface SuspectLine {
  start: number;
  /** What the sieve says of the line. */
  sifted: RuleSet;
  line: Line;
  /** Gives the line another text, which is the one that the lexer then reads. */
  rewrite(text: string): Line;
}

/** The lines that may hold a finding. Each is valid only until the next is taken. */
export function* suspectLines(text: string, given?: FileOptions): Iterable<SuspectLine> {
  const options = checkScanOptions(given, text);
  const obeysMarkers = !options.noInlineIgnores;
  const nextSuspect = suspectFinder(text, options.activeRules);
  let suspect = nextSuspect();
  if (!suspect || (obeysMarkers && text.includes(IGNORE_FILE))) return;
  let marker = obeysMarkers ? text.indexOf(IGNORE_NEXT_LINE) : -1;
  let ignoredStart = -1;
  let start = 0;

  const lexer = lazyLexer(text, options.language);
  const window = new LineWindow(text);
  const surroundings: Surroundings = {
    lineAt: (distance) => window.lineAt(distance),
    fileHas: lazyFacts(text),
    isExample: () => lexer.stateAt(start).frame.mode.isExample === true,
  };
  const lineOf = (content: string): Line =>
    new Line(
      content,
      start === 0,
      options,
      () => lexLine(content, lexer.stateAt(start)).regions,
      surroundings,
    );
  const rewrite = (content: string): Line => {
    lexer.rewrite(start, content);
    return lineOf(content);
  };

  for (; suspect; suspect = nextSuspect()) {
    start = suspect.start;
    while (marker !== -1 && marker < start) {
      ignoredStart = afterBreak(text, endOfLine(text, marker));
      marker = text.indexOf(IGNORE_NEXT_LINE, ignoredStart);
    }
    if (start === ignoredStart) continue;
    const line = lineOf(window.moveTo(start, suspect.end));
    yield { start, line, sifted: suspect.rules, rewrite };
  }
}

/** Gives the next line that needs checking. After a line in ASCII, a search skips those like it. */
function suspectFinder(text: string, active: RuleSet): () => Sifted | undefined {
  // Each sign is searched for once in each stretch.
  const places = NEXT_SIGNS.map(() => -1);
  const nextSign = (from: number): number => {
    for (let i = 0; i < places.length; i++)
      if (places[i]! < from) places[i] = search(NEXT_SIGNS[i]!, text, from);
    return Math.min(...places);
  };
  let start = 0;
  let isAscii = true;
  return () => {
    for (const { length } = text; start < length;) {
      if (isAscii) {
        const sign = nextSign(start);
        if (sign === length) break;
        start = startOfLine(text, sign);
      }
      const line = sift(text, start, length);
      start = afterBreak(text, line.end);
      isAscii = line.isAscii;
      if (line.rules & active) return line;
    }
    return undefined;
  };
}

interface LazyLexer {
  /** The state before the line at `start`, after catching up on the lines before it. */
  stateAt(start: number): LexerState;
  rewrite(start: number, line: string): void;
}

function lazyLexer(text: string, language: string): LazyLexer {
  const rewritten = new Map<number, string>();
  let state = initialState(language);
  let reached = isFinal(state) ? Infinity : 0;
  return {
    stateAt(start) {
      while (reached < start) {
        const end = endOfLine(text, reached);
        state = lexLine(rewritten.get(reached) ?? text.slice(reached, end), state).state;
        reached = afterBreak(text, end);
      }
      return state;
    },
    rewrite(start, line) {
      if (reached <= start) rewritten.set(start, line);
    },
  };
}

function lazyFacts(text: string): (fact: FileFact) => boolean {
  const known = new Map<FileFact, boolean>();
  return (fact) => {
    let holds = known.get(fact);
    if (holds === undefined) known.set(fact, (holds = someLineShows(text, fact)));
    return holds;
  };
}

function someLineShows(text: string, { sign, confirm }: FileFact): boolean {
  const nextSign = new RegExp(sign, `${sign.flags}g`);
  for (let at = 0; (at = search(nextSign, text, at)) < text.length;) {
    const start = startOfLine(text, at);
    at = endOfLine(text, at);
    if (confirm?.(text.slice(start, at)) ?? true) return true;
  }
  return false;
}

/** Where the last unit of a pattern's next match is, or the length of the text. */
function search(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex - 1 : text.length;
}
