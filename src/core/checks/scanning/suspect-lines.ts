// Walks a whole text at the speed of one search: lines of plain ASCII are never cut out, and the
// lexer runs only when a rule asks where a character stands, and only up to that line.
import { initialState, type LexerState, lexLine } from '../../languages/lexer';
import type { Span } from '../../text/edits';
import { isLineBreak, splitLines } from '../../text/lines';
import { onFirstUse } from '../../text/on-first-use';
import { unitAt } from '../../text/units';
import { IGNORE_FILE, IGNORE_NEXT_LINE, SIGNS_OF_DAMAGE } from './check-line';
import { Line } from '../rules/judging/line';
import type { FileFact, Surroundings } from '../rules/judging/surroundings';
import type { FileOptions, RuleSet } from '../file-options';
import { checkScanOptions } from './scan-options';
import { needsChecking } from './sieve';

const NEXT_SIGNS = SIGNS_OF_DAMAGE.map((sign) => new RegExp(sign, 'g'));
const NEXT_BREAK = /[\r\n]/g;

export interface SuspectLine {
  start: number;
  line: Line;
  /** Gives the line another text, which is the one that the lexer then reads. */
  rewrite(text: string): Line;
}

/** The lines that may hold a finding. Each is valid only until the next is taken. */
export function* suspectLines(text: string, given?: FileOptions): Iterable<SuspectLine> {
  const options = checkScanOptions(given, text);
  const obeysMarkers = !options.noInlineIgnores;
  const nextSuspect = suspectFinder(text, options.activeRules);
  let suspect = nextSuspect(0);
  if (!suspect || (obeysMarkers && text.includes(IGNORE_FILE))) return;
  let marker = obeysMarkers ? text.indexOf(IGNORE_NEXT_LINE) : -1;
  const rewritten = new Map<number, string>();
  const stateAt = lazyLexer(text, options.language, rewritten);
  const lines = onFirstUse(() => splitLines(text));
  const numberOf = lineCounter(text, lines);
  const fileHas = lazyFacts(lines);
  let ignoredStart = -1;

  for (; suspect; suspect = nextSuspect(suspect.end)) {
    const { start, end } = suspect;
    while (marker !== -1 && marker < start) {
      ignoredStart = afterBreak(text, search(NEXT_BREAK, text, marker));
      marker = text.indexOf(IGNORE_NEXT_LINE, ignoredStart);
    }
    const surroundings: Surroundings = {
      lineAt: (distance) => lines()[numberOf(start) + distance],
      fileHas,
      isExample: () => stateAt(start).frame.mode.isExample === true,
    };
    const lineOf = (content: string): Line =>
      new Line(
        content,
        start === 0,
        options,
        () => lexLine(content, stateAt(start)).regions,
        surroundings,
      );
    const rewrite = (content: string): Line => {
      rewritten.set(start, content);
      return lineOf(content);
    };
    if (start !== ignoredStart) yield { start, line: lineOf(text.slice(start, end)), rewrite };
  }
}

/** Gives the next line that needs checking. Each sign is searched for once in each stretch. */
function suspectFinder(text: string, active: RuleSet): (from: number) => Span | undefined {
  const places = NEXT_SIGNS.map(() => -1);
  return (from) => {
    for (let end = from; ;) {
      let sign = text.length;
      for (let i = 0; i < places.length; i++) {
        if (places[i]! < end) places[i] = search(NEXT_SIGNS[i]!, text, end);
        sign = Math.min(sign, places[i]!);
      }
      if (sign === text.length) return undefined;
      const start = startOfLine(text, sign);
      end = search(NEXT_BREAK, text, sign);
      if (needsChecking(text, start, end, active)) return { start, end };
    }
  };
}

/** Gives the state before the line at `start`, after catching up on the lines before it. */
function lazyLexer(
  text: string,
  language: string,
  rewritten: ReadonlyMap<number, string>,
): (start: number) => LexerState {
  let state = initialState(language);
  let reached = 0;
  return (start) => {
    while (reached < start) {
      const end = search(NEXT_BREAK, text, reached);
      state = lexLine(rewritten.get(reached) ?? text.slice(reached, end), state).state;
      reached = afterBreak(text, end);
    }
    return state;
  };
}

function lazyFacts(lines: () => string[]): (fact: FileFact) => boolean {
  const known = new Map<FileFact, boolean>();
  return (fact) => {
    let holds = known.get(fact);
    if (holds === undefined) known.set(fact, (holds = lines().some(fact)));
    return holds;
  };
}

/** Gives the number of the line at `start`, which must not lie before the last one asked for. */
function lineCounter(text: string, lines: () => string[]): (start: number) => number {
  let [number, reached] = [0, 0];
  return (start) => {
    while (reached < start) reached = afterBreak(text, reached + lines()[number++]!.length);
    return number;
  };
}

/** Where the last unit of a pattern's next match is, or the length of the text. */
function search(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex - 1 : text.length;
}

function startOfLine(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !isLineBreak(unitAt(text, start - 1))) start--;
  return start;
}

function afterBreak(text: string, offset: number): number {
  return offset + (text.startsWith('\r\n', offset) ? 2 : 1);
}
