// MySQL and MariaDB in their default mode, in which a backslash escapes and `"` quotes a string.
import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { mode } from '../lexer/grammar';
import { blockComment, lineComment, literal, mark, skip } from '../lexer/token-rules';
import type { Escapes } from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';

const escapes: Escapes = {
  short: '0bnrtZ\\"\'',
  // These keep their backslash, for LIKE.
  long: [{ pattern: /([%_])/y, read: (wildcard) => `\\${wildcard}` }],
  others: 'dropped',
};

const formOf = remembered((open): Form => {
  const close = open.at(-1)!;
  const shared = { open, close, spansLines: true, keepsCr: true };
  const pairs = [[close + close, close]] as const;
  if (close === '`') return { ...shared, name: 'a quoted name', pairs, isFixed: true };
  return { ...shared, name: 'a string', prefix: open.slice(0, -1), pairs, escapes };
});

export const mysql: Dialect = {
  name: 'MySQL',
  id: 'mysql',
  aliases: 'mariadb',
  files: '.mysql',
  kind: 'code',
  names: NAMES.sql,
  lexesCode: true,
  grammar: {
    root: mode('code', () => [
      lineComment('#'),
      mark(/--(?![!-~])[^]*/, 'comment'),
      // The server runs what such a comment holds.
      skip(/\/\*M?!/),
      blockComment(),
      literal(/(?:\b(?:[nN]|_[a-z\d]{3,9}))?'|["`]/, formOf),
    ]),
  },
  comments: ['--', '#', '/*…*/'],
  formOf,
  styles: [
    { form: 'plain', quote: "'", cycles: true },
    { form: 'plain', quote: '"', cycles: true },
    { form: 'multiline', quote: "'" },
  ],
  array: ['(', ', ', ')'],
  concatenation: '',
  joinsNeighbours: /^\s+$/,
};
