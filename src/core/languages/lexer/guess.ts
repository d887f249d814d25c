// Grammars for languages without a dialect. They would rather take code for a string than a string
// for code, since fixes are bolder in code.
import { remembered } from '../../text/remembered';
import { commentSyntax } from '../language';
import { type Grammar, type Mode, mode, type TokenRule } from './grammar';
import type { Lexing } from './grammar';
import { blockComment, leave, lineComment } from './token-rules';

const QUOTES = /\\[^]|"""|'''|["'`]/g;

/**
 * Takes all up to the line's last quote for a string, so that nested quotes cannot turn one inside
 * out. Gives the quote that is still open there.
 */
function takeQuotes(lexer: Lexing, opened: string): string | undefined {
  let open: string | undefined = opened;
  QUOTES.lastIndex = lexer.end;
  for (let match; (match = QUOTES.exec(lexer.line));) {
    const [quote] = match;
    if (quote[0] === '\\') continue;
    if (open === undefined) open = quote;
    else if (quote === open) open = undefined;
    lexer.end = QUOTES.lastIndex;
  }
  if (open !== undefined) lexer.end = lexer.line.length;
  lexer.mark('string');
  return open;
}

/** `lasting` lists the quotes whose strings can hold a line break. */
function strings(opener: RegExp, lasting: readonly string[]): TokenRule {
  const goOn = (lexer: Lexing, open: string | undefined): void => {
    if (open !== undefined && lasting.includes(open)) lexer.enter(unclosed(open));
  };
  const unclosed: (quote: string) => Mode = remembered((quote) =>
    mode('string', () => [
      {
        pattern: /^(?=[^])/,
        act(lexer) {
          const open = takeQuotes(lexer, quote);
          if (open === quote) return;
          lexer.leave();
          goOn(lexer, open);
        },
      },
    ]),
  );
  return { pattern: opener, act: (lexer, quote) => goOn(lexer, takeQuotes(lexer, quote)) };
}

const heredocBody = remembered((name) =>
  mode('string', () => [leave(`^[ \\t]*${name}$`)], { key: name }),
);
export const guessedHeredoc: TokenRule = {
  pattern: /<<[-~]?(?:[A-Z_]\w{0,99}|"\w{1,99}"|'\w{1,99}')/,
  act: (lexer, token) => lexer.enterAtLineEnd(heredocBody(token.replace(/\W/g, ''))),
};

/** What is known of a language's strings. */
export interface StringHints {
  /** Rules for the strings that have no quotes. */
  unquoted?: readonly TokenRule[];
  /** A string in single quotes can hold a line break, as one in double quotes is taken to. */
  singleQuotesSpanLines?: boolean;
}

export function guessedGrammar(comments: readonly string[], hints: StringHints): Grammar {
  const rules = (): TokenRule[] => [
    ...comments
      .map(commentSyntax)
      .sort((one, other) => other.open.length - one.open.length)
      .map(({ open, close }) => (close ? blockComment(open, close) : lineComment(open))),
    ...(hints.unquoted ?? []),
    strings(/"""|'''|["'`]/, ['"', '"""', "'''", ...(hints.singleQuotesSpanLines ? ["'"] : [])]),
  ];
  return { root: mode('code', rules) };
}

const quotedText = strings(/"""|'''|["`]|(?<!\w)'/, ['"""', "'''"]);

/** For what may be code or prose: nothing is code, and what is quoted is a string. */
export const unknownGrammar: Grammar = { root: mode('text', () => [quotedText]) };
