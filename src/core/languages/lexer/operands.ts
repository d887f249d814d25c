// Where one character is an operator after an operand, and otherwise opens a literal.
import type { Lexing } from './grammar';

const LONGEST_KEYWORD = 12;

function isWordUnit(unit: number): boolean {
  const letter = unit | 0x20;
  const isDigit = unit >= 0x30 && unit <= 0x39;
  return (
    (letter >= 0x61 && letter <= 0x7a) || isDigit || unit === 0x5f || unit === 0x24 || unit > 0xa0
  );
}

/** Enough of the word to tell a keyword. A property comes with its dot, so it never is one. */
export function wordEndingAt(line: string, last: number): string {
  let start = last + 1;
  while (last - start < LONGEST_KEYWORD && isWordUnit(line.charCodeAt(start - 1))) start--;
  const isProperty = start <= last && line[start - 1] === '.' && line[start - 2] !== '.';
  return line.slice(isProperty ? start - 1 : start, last + 1);
}

export function startsLine({ line, start }: Lexing): boolean {
  let indentation = start;
  while (line[indentation - 1] === ' ' || line[indentation - 1] === '\t') indentation--;
  return indentation === 0;
}

/** A space comes before the token and none after it, as in `puts /x/`. */
export function isSpacedLikeArgument({ line, start }: Lexing): boolean {
  return line[start - 1] === ' ' && /[^\s=]/.test(line[start + 1] ?? '');
}
