// Finds the literal at a place in a text.
import { cStyle } from '../../dialects/c-style';
import { dialectOf, isDialect, languageOf } from '../../index';
import { initialState } from '../../lexer';
import type { Span } from '../../../text/edits';
import type { Dialect, Form } from '../forms/form';
import { codeIn, findLiterals, type Found } from '../reading/find';

/** A closed literal, with the text that its offsets count in. */
export interface Located {
  text: string;
  /** The language of the whole text. */
  language: string;
  found: Found;
  /** That of the language in force, which in a Markdown code fence is the fence's. */
  dialect: Dialect;
}

/** The innermost literal that the offset is in, or else one that it touches. */
export function literalAt(text: string, language: string, offset: number): Located | undefined {
  const near: Found[] = [];
  const hear = (found: Found): void => {
    if (found.isClosed && found.start <= offset && offset <= found.end && !isPattern(found.form))
      near.push(found);
  };
  let inForce = language;
  let line: Span = { start: 0, end: 0 };
  findLiterals(text, initialState(language), {
    onLiteral: hear,
    onRegion(_kind, start, _end, languageThere) {
      if (start <= offset) inForce = languageThere;
    },
    goesOn: (lexed) => (line = lexed.start <= offset ? lexed : line).end < offset,
  });
  // Where the lexer knows no literals, a pair of quotes on one line is taken for one.
  const isGuessed = near.length === 0 && !isDialect(languageOf(inForce));
  if (isGuessed) {
    findLiterals(text.slice(line.start, line.end), codeIn(cStyle), {
      onLiteral: (found) => hear(shifted(found, line.start)),
    });
  }
  const found = near.find(({ end }) => offset < end) ?? near[0];
  return found && { text, language, found, dialect: isGuessed ? cStyle : dialectOf(inForce) };
}

/** The escapes of a regular expression mean more than characters, so it has no plain value. */
function isPattern({ name }: Form): boolean {
  return name === 'a regular expression';
}

function shifted(found: Found, offset: number): Found {
  const shift = ({ start, end }: Span): Span => ({ start: start + offset, end: end + offset });
  return { ...found, ...shift(found), content: shift(found.content) };
}
