// Standard SQL, with the strings and names that PostgreSQL, Oracle and SQL Server add.
import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { exactly, mode, type TokenRule } from '../lexer/grammar';
import { lineComment, literal, mark, modeOf, nestedComment } from '../lexer/token-rules';
import { closerOf } from '../literals/forms/delimiters';
import {
  asByte,
  asciiAsByte,
  asCodePoint,
  type Escapes,
  hex,
  hexEscape,
  isSurrogate,
  octalEscape,
  spellScalar,
  unicodeEscapes,
} from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';

/** PostgreSQL's, in `E'…'`. */
const escapes: Escapes = {
  short: "bfnrt\\'",
  long: [hexEscape(/x(HH?)/, asByte), octalEscape(asByte), ...unicodeEscapes(asCodePoint)],
  others: 'dropped',
  spell: (codePoint) => (codePoint === 0 ? undefined : asciiAsByte(spellScalar)?.(codePoint)),
};

/** The standard's, in `U&'…'`. */
function numberEscapes(mark: string): Escapes {
  return {
    mark,
    isTransparent: true,
    short: mark,
    long: [hexEscape(/(H{4})/, asCodePoint), hexEscape(/\+(H{6})/, asCodePoint)],
    spell(codePoint) {
      if (codePoint === 0 || isSurrogate(codePoint)) return undefined;
      return mark + (codePoint > 0xffff ? `+${hex(codePoint, 6)}` : hex(codePoint, 4));
    },
  };
}

const formOf = remembered((open): Form => {
  const shared = { open, spansLines: true, keepsCr: true };
  if (open.startsWith('$')) return { ...shared, name: 'a dollar-quoted string', close: open };
  const prefix = /^n/i.test(open) ? open[0] : '';
  if (/^n?q/i.test(open))
    return { ...shared, name: "a q'…' string", close: `${closerOf(open)}'`, prefix };
  const close = closerOf(open);
  return {
    ...shared,
    name: close === "'" ? 'a string' : 'a quoted name',
    close,
    prefix,
    spansLines: open !== '[',
    pairs: [[close + close, close]],
    escapes: /^e/i.test(open) ? escapes : /^u/i.test(open) ? numberEscapes('\\') : undefined,
    isFixed: close !== "'",
  };
});

/** The key is the opener and the clause that follows the string, as in ` UESCAPE '!'`. */
const withOwnMark = remembered((key): Form => {
  const [open, clause] = [key.slice(0, 3), key.slice(3)];
  const closer = `'(?:${exactly(clause)})?`;
  const escapes = numberEscapes(clause.at(-2)!);
  // The lexer sees the clause only on the opener's line.
  return { ...formOf(open), close: `'${clause}`, closer, escapes, escapesLines: true };
});

const UP_TO_OWN_MARK = /[^']*(?:''[^']*){0,999}'( {0,9}UESCAPE {0,9}'[^'"+\s\da-f]')/iy;

const unicodeString: TokenRule = {
  pattern: /\b[uU]&'/,
  act(lexer, open) {
    UP_TO_OWN_MARK.lastIndex = lexer.end;
    const clause = UP_TO_OWN_MARK.exec(lexer.line)?.[1];
    lexer.enter(modeOf(clause ? withOwnMark(open + clause) : formOf(open)));
  },
};

/** Neither a subscript nor an array, which start with a string or hold only numbers. */
const BRACKETED_NAME =
  /\[(?<![\w\])"]\[|(?:ARRAY|array) \[)(?! *['[]|[-\d., :]{0,255}\])(?=[^\]]{1,128}\])/;

const mysqlRest = mode('code', () => []);

/** A dump of MySQL's has the same file ending, and other strings. */
const mysqlSign: TokenRule = {
  pattern: /(?=\/\*M?!\d{5}|^-- (?:MySQL|MariaDB|phpMyAdmin SQL) [dD]ump|\bENGINE ?= ?(?:Inno|My))/,
  act: (lexer) => lexer.become(mysqlRest, lexer.guestNamed('mysql')),
};

/** Where a string seems to end at `\'` and no SQL follows, it was MySQL's, and goes on. */
const afterEscapedQuote = mark(
  /(?:(?<=[^'\\]\\')(?! *(?:[,);+]|\|\||$))|(?<='\\')(?=\w))[^]+/,
  'string',
);

export const sql: Dialect = {
  name: 'SQL',
  id: 'sql',
  aliases: 'sqlite postgres plsql oracle-sql oraclesql',
  fences: 'postgresql psql tsql',
  files: '.sql',
  linguist: ['SQL', 'PLpgSQL', 'PLSQL', 'TSQL'],
  kind: 'code',
  names: NAMES.sql,
  lexesCode: true,
  grammar: {
    root: mode('code', () => [
      afterEscapedQuote,
      mysqlSign,
      lineComment('--'),
      nestedComment(),
      unicodeString,
      literal(/\b[nN]?[qQ]'\S|\b[uU]&"|(?:\b[nNeE])?'|["`]/, formOf),
      literal(/(?<![\w$])(?<!DELIMITER )\$(?:[A-Za-z_]\w{0,62})?\$/, formOf),
      literal(BRACKETED_NAME, formOf),
    ]),
  },
  comments: ['--', '/*…*/'],
  formOf,
  styles: [
    { form: 'plain', quote: "'" },
    { form: 'raw', quote: "'" },
    { form: 'multiline', quote: "'" },
  ],
  array: ['(', ', ', ')'],
  concatenation: '||',
};
