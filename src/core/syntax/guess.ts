// Grammars for languages without a dialect. They would rather take code for a string than a string
// for code, since fixes are bolder in code.
import { commentsOf } from './comments';
import { type Grammar, type Mode, mode, perDelimiter, type Rule } from './grammar';
import type { LineLexer } from './line-lexer';
import { blockComment, enclosed, leave, lineComment, mark } from './rules';

const QUOTES = /\\[^]|"""|'''|["'`]/g;

/**
 * Takes all up to the line's last quote for a string, so that nested quotes cannot turn one inside
 * out. Gives the quote that is still open there.
 */
function takeQuotes(lexer: LineLexer, opened: string): string | undefined {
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
function strings(opener: RegExp, lasting: readonly string[]): Rule {
  const goOn = (lexer: LineLexer, open: string | undefined): void => {
    if (open !== undefined && lasting.includes(open)) lexer.enter(unclosed(open));
  };
  const unclosed: (quote: string) => Mode = perDelimiter((quote) =>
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

const heredocBody = perDelimiter((name) =>
  mode('string', () => [leave(`^[ \\t]*${name}$`)], { key: name }),
);
const heredoc: Rule = {
  pattern: /<<[-~]?(?:[A-Z_]\w{0,99}|"\w{1,99}"|'\w{1,99}')/,
  act: (lexer, token) => lexer.enterAtLineEnd(heredocBody(token.replace(/\W/g, ''))),
};

/** Strings that have no quotes, by language. */
function unquotedStrings(language: string): Rule[] {
  switch (language) {
    case 'lua':
    case 'luau':
    case 'cmake':
      return [enclosed('string', /\[={0,9}\[/, /\]={0,9}\]/)];
    case 'perl':
    case 'perl6':
    case 'raku':
      return [
        heredoc,
        enclosed('comment', /^=[a-z]/, /^=(?:cut|end)\b/),
        mark(/(?:\b(?:q[qwrx]?|m|s|tr|y) ?[^\w\s,;=)]|\/)[^]*/, 'string'),
      ];
    case 'terraform':
    case 'hcl':
    case 'crystal':
    case 'dockerfile':
      return [heredoc];
    case 'nix':
      return [enclosed('string', /''/, /''(?![$'\\])/)];
    case 'ini':
    case 'properties':
    case 'dotenv':
      return [mark(/(?<=[=:])[^]+/, 'string')];
    case 'jade':
    case 'pug':
      return [mark(/(?<=\S )[^"'`]+/, 'text')];
    default:
      return [];
  }
}

const SINGLE_QUOTES_LAST = /^(?:perl6?|raku|r|powershell|fish|mysql|plsql|coffeescript)$/;

function codeGrammar(language: string): Grammar {
  const rules = (): Rule[] => [
    ...commentsOf(language)
      .toSorted((one, other) => other.open.length - one.open.length)
      .map(({ open, close }) => (close ? blockComment(open, close) : lineComment(open))),
    ...unquotedStrings(language),
    strings(/"""|'''|["'`]/, [
      '"',
      '"""',
      "'''",
      ...(SINGLE_QUOTES_LAST.test(language) ? "'" : ''),
    ]),
  ];
  return { root: mode('code', rules) };
}

const quotedText = strings(/"""|'''|["`]|(?<!\w)'/, ['"""', "'''"]);

/** For what may be code or prose: nothing is code, and what is quoted is a string. */
export const unknownGrammar: Grammar = { root: mode('text', () => [quotedText]) };

const table: Grammar = { root: mode('string', () => []) };

export const guessedGrammar = perDelimiter((language): Grammar => {
  if (/^[ct]sv\b/.test(language)) return table;
  return commentsOf(language).length > 0 ? codeGrammar(language) : unknownGrammar;
});
