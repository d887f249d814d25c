// Literals whose author chooses the delimiter, as in `%q(…)` and `q{…}`.
import { exactly, type Mode, mode, type TokenRule } from '../../lexer/grammar';
import { enter, leave, skip } from '../../lexer/token-rules';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/** What answers the last character of an opener. */
export function closerOf(open: string): string {
  const first = open.at(-1)!;
  return CLOSERS[first] ?? first;
}

interface Delimited {
  close: string;
  /** The opening and the closing character. */
  delimiters: string;
  /** A pattern for one of them. */
  either: string;
  rules: readonly TokenRule[];
}

/** For a literal in which brackets of its own kind nest. */
export function delimitedBy(open: string, holes: readonly TokenRule[]): Delimited {
  const first = open.at(-1)!;
  const close = closerOf(open);
  const nested: Mode = mode('string', () => [skip(/\\[^]/), ...rules, leave(exactly(close))]);
  // The braces of an escape such as `\u{e9}` are its own.
  const nesting = [skip(/\\[ux]\{\w{1,8}\}/), enter(exactly(first), () => nested)];
  const rules = close === first ? holes : [...holes, ...nesting];
  return { close, delimiters: first + close, either: `${exactly(first)}|${exactly(close)}`, rules };
}
