// What the editor knows about a selection that its text cannot tell: where in the document it lies.
import { initialState, type LexerState, lexText, type Region } from '../../languages/lexer';
import { mode, startOf } from '../../languages/lexer/grammar';
import { lastStartingBy, type Span } from '../../text/edits';

export interface Surroundings {
  /** The lexer's state at the start of `before`. */
  state: LexerState;
  /** The document's text on each side, as far as it may matter. */
  before: string;
  after: string;
}

/** All the selections share this many characters on each side, which keeps the time linear. */
const BUDGET = 1_000_000;
const LONGEST_REACH = 10_000;
/** However many selections there are, each sees this much of its own line. */
const SHORTEST_REACH = 200;

/** One for each of the ordered spans, found in one pass. */
export function findSurroundings(
  text: string,
  language: string,
  spans: readonly Span[],
): Surroundings[] {
  const share = Math.floor(BUDGET / spans.length);
  const reach = Math.min(share, LONGEST_REACH);
  const found: Surroundings[] = [];
  let state = initialState(language);
  let regions: Region[] = [];

  function surroundingsFrom(lineStart: number, span: Span): Surroundings {
    if (span.start - lineStart > Math.max(share, SHORTEST_REACH))
      return withinRegion(text, span, regions);
    const after = text.slice(span.end, span.end + Math.max(reach, SHORTEST_REACH));
    return { state, before: text.slice(lineStart, span.start), after };
  }

  const region = (kind: Region['kind'], start: number, end: number, language: string): void =>
    void regions.push({ kind, start, end, language });
  lexText(text, state, { region }, (line, next) => {
    const last = Math.max(line.start + reach, line.end);
    for (let span; (span = spans[found.length]) && span.start <= last;)
      found.push(surroundingsFrom(line.start, span));
    state = next;
    regions = [];
    return found.length < spans.length;
  });
  return found;
}

/** Far along a crowded line, only the region counts. What goes beyond one is taken for code. */
function withinRegion(text: string, span: Span, regions: readonly Region[]): Surroundings {
  const { kind, end, language } = regions[lastStartingBy(regions, span.start)]!;
  const root = mode(span.end <= end ? kind : 'code', () => []);
  // A word is code when there is code around it.
  const before = root.kind === 'code' ? text.slice(span.start - SHORTEST_REACH, span.start) : '';
  return { state: startOf({ root }, language), before, after: '' };
}
