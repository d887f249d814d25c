import { remembered } from '../../text/remembered';
import { mode } from '../lexer/grammar';
import { blockComment, lineComment, literal } from '../lexer/token-rules';
import {
  asByte,
  asciiAsByte,
  asCodePoint,
  type Escapes,
  hexEscape,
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

const formOf = remembered((open): Form => {
  const shared = { open, spansLines: true, keepsCr: true };
  if (open.startsWith('$')) return { ...shared, name: 'a dollar-quoted string', close: open };
  const close = open.at(-1)!;
  return {
    ...shared,
    name: close === "'" ? 'a string' : 'a quoted name',
    close,
    prefix: /^n/i.test(open) ? open[0] : '',
    pairs: [[close + close, close]],
    escapes: /^e/i.test(open) ? escapes : undefined,
    isFixed: close !== "'",
  };
});

export const sql: Dialect = {
  name: 'SQL',
  id: 'sql',
  aliases: 'sqlite postgres',
  fences: 'sqlite postgres postgresql psql',
  files: '.sql',
  linguist: ['SQL', 'PLpgSQL'],
  kind: 'code',
  lexesCode: true,
  grammar: {
    root: mode('code', () => [
      lineComment('--'),
      blockComment(),
      literal(/(?:\b[nNeE])?'|["`]|(?<![\w$])(?<!DELIMITER )\$(?:[A-Za-z_]\w{0,62})?\$/, formOf),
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
