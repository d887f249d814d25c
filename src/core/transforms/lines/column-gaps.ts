// Finds where a line may be padded, without changing a literal or splitting an operator.
import { languageOf } from '../../languages';
import { lastStartingBy, type Span } from '../../text/edits';
import { type Part, partsReader } from './line-parts';

/** The space, which may be empty, that grows or shrinks to put `anchor` in its column. */
export interface Gap extends Span {
  anchor: number;
}

const ASSIGNMENT = String.raw`(?:\*\*|//|<<|>>>?|\?\?|&&|\|\||[-+*/%&|^:?])=(?!=)`;
const OPERATORS = String.raw`<=>|[=!]==?|[<>]=|=[>~]|~=|->|<-|::|://|<<|>>|\+\+|&&|\|\|`;
const ESCAPED_BAR = String.raw`\\\|`;

/** The gaps of each line. Comments count only where no line has a gap outside one. */
export function findGaps(lines: string[], separator: string, language: string): Gap[][] {
  const separatorsIn = separatorFinder(separator, language);
  const gapsWith = (inComments: boolean): Gap[][] => {
    const partsOf = partsReader(language);
    return lines.map((line) => {
      const parts = partsOf(line);
      const found = separatorsIn(line).filter((span) => isFree(line, span, parts, inComments));
      return withoutGlued(line, found, separator).flatMap(
        (span) => gapAt(line, span, separator) ?? [],
      );
    });
  };
  const gaps = gapsWith(false);
  return gaps.some((row) => row.length > 0) ? gaps : gapsWith(true);
}

/** `+=` counts as `=`. Other operators that hold the separator do not, and nor does `\|`. */
function separatorFinder(separator: string, language: string): (line: string) => Span[] {
  const mark = separator.replace(/^ +| +$/g, '');
  const spelled =
    mark === '' ? String.raw`(?<=\S)(?=${separator}|\t)` : mark.replace(/\W/g, escaped);
  // Outside code, `||` is an empty cell of a table.
  const partsCells = mark === '|' && !languageOf(language).lexesCode;
  const mayBeInOperator = !partsCells && /^(?:[-=<>!:&|+*/]|[=!]=|\/\/)$/.test(mark);
  const longerTokens = mayBeInOperator ? [ASSIGNMENT, OPERATORS] : partsCells ? [ESCAPED_BAR] : [];
  const pattern = new RegExp([...longerTokens, spelled].join('|'), 'g');
  const assignment = new RegExp(`^${ASSIGNMENT}$`);
  return (line) => {
    const spans: Span[] = [];
    if (!line.includes(mark)) return spans;
    for (const { 0: token, index } of line.matchAll(pattern)) {
      if (token === mark || (mark === '=' && assignment.test(token)))
        spans.push({ start: index, end: index + token.length });
    }
    return spans;
  };
}

function escaped(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** The marker of a comment after code is free, so that such comments can be lined up. */
function isFree(line: string, { start }: Span, parts: Part[], inComments: boolean): boolean {
  const part = parts[lastStartingBy(parts, start)]!;
  if (part.kind === 'string') return false;
  if (part.kind !== 'comment') return true;
  return start === part.start ? /\S/.test(line.slice(0, start)) : inComments;
}

/** In `url = x?a=b` or `time: 12:30`, the separator with no space after it is part of the value. */
function withoutGlued(line: string, found: Span[], separator: string): Span[] {
  if (separator !== '=' && separator !== ':') return found;
  const spaced = found.filter(({ end }) => /\s/.test(line.charAt(end)));
  return spaced.length > 0 ? spaced : found;
}

/** A separator that ends in a space, as ", " does, stays with its cell and has the gap after it. */
function gapAt(line: string, { start, end }: Span, separator: string): Gap | undefined {
  const isPadding = (at: number): boolean =>
    line[at] === ' ' || (line[at] === '\t' && !separator.includes('\t'));
  if (separator.endsWith(' ') && (start === end || !separator.startsWith(' '))) {
    let after = end;
    while (isPadding(after)) after++;
    return end < after && after < line.length
      ? { start: end, end: after, anchor: after }
      : undefined;
  }
  let before = start;
  while (isPadding(before - 1)) before--;
  if (separator.startsWith(' ') && before === start) return undefined;
  const anchor = separator.trim() === '=' ? end - 1 : start;
  // Indentation stays.
  return { start: before === 0 ? start : before, end: start, anchor };
}
