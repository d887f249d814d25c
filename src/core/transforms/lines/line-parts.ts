// Where the literals and comments of some lines are, in any language or none.
import { languageOf } from '../../languages';
import { initialState, lexLine, type RegionKind } from '../../languages/lexer';
import type { Span } from '../../text/edits';
import { onFirstUse } from '../../text/on-first-use';

export interface Part extends Span {
  kind: RegionKind;
}

/** Gives a function that must be called with each line in turn. A line's parts cover it, in order. */
export function partsReader(language: string): (line: string) => Part[] {
  if (!languageOf(language).lexesCode) return guessParts;
  let state = initialState(language);
  return (line) => {
    const lexed = lexLine(line, state);
    state = lexed.state;
    return lexed.regions;
  };
}

/** The apostrophe of "don't" and the inches of 5" open nothing, and neither does "#1". */
const opener = onFirstUse(
  () => /(?<![\p{L}\p{N}])[bfru@]?["'`]|(?<!\S)(?:\/\/|\/\*|(?:#|--)(?= ))/gu,
);

/** Without a grammar, a pair of quotes on one line is a literal, and the usual markers start a comment. */
function guessParts(line: string): Part[] {
  const parts: Part[] = [];
  const add = (kind: RegionKind, end: number): void => {
    const start = parts.at(-1)?.end ?? 0;
    if (start < end) parts.push({ kind, start, end });
  };
  const pattern = opener();
  let unclosed = '';
  pattern.lastIndex = 0;
  for (let match = pattern.exec(line); match; match = pattern.exec(line)) {
    const quote = match[0].at(-1)!;
    if (unclosed.includes(quote)) continue;
    const isComment = !'"\'`'.includes(quote);
    const end = isComment ? line.length : endOfQuoted(line, pattern.lastIndex, quote);
    if (end < 0) {
      unclosed += quote;
      continue;
    }
    add('code', match.index);
    add(isComment ? 'comment' : 'string', (pattern.lastIndex = end));
  }
  add('code', line.length);
  return parts;
}

function endOfQuoted(line: string, from: number, quote: string): number {
  for (let i = from; i < line.length; i++) {
    if (line[i] === '\\') i++;
    else if (line[i] === quote && !(quote === "'" && /\w/.test(line.charAt(i + 1)))) return i + 1;
  }
  return -1;
}
