import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { mode } from '../lexer/grammar';
import { lineComment, literal, skip } from '../lexer/token-rules';
import { closerOf } from '../literals/forms/delimiters';
import {
  asByte,
  asCodePoint,
  DIRECTION_CONTROL,
  type Escapes,
  hexEscape,
  octalEscape,
  spellScalar,
} from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';
import { longestRun } from '../literals/forms/runs';

const escapes: Escapes = {
  short: 'abfnrtv\\"\'` \n',
  unwritten: ' \n',
  long: [
    hexEscape(/x(HH?)/, asByte),
    octalEscape(asByte),
    hexEscape(/u(H{1,4})/, asCodePoint),
    hexEscape(/U(H{1,8})/, asCodePoint),
    hexEscape(/[uU]\{(H{1,8})\}/, asCodePoint),
  ],
  // One string may not have both `\u` and `\x`, and none can hold a NUL.
  spell: (codePoint) => (codePoint === 0 ? undefined : spellScalar(codePoint)),
};

const formOf = remembered((open): Form => {
  const shared = { open, close: open, spansLines: true };
  if (open === '`') return { ...shared, name: 'a quoted name', escapes, isFixed: true };
  if (open.length === 1) return { ...shared, name: 'a string', escapes };
  const close = closerOf(open) + open.slice(2, -1) + open[1];
  return { ...shared, name: 'a raw string', close, forbidden: DIRECTION_CONTROL };
});

export const r: Dialect = {
  name: 'R',
  id: 'r',
  files: '.r',
  linguist: ['R'],
  kind: 'code',
  names: NAMES.r,
  lexesCode: true,
  grammar: {
    root: mode('code', () => [
      lineComment('#'),
      skip(/%[^%]{0,40}%/),
      literal(/\b[rR]["']-{0,99}[([{]|["'`]/, formOf),
    ]),
  },
  comments: ['#'],
  formOf,
  styles: [
    { form: 'plain', quote: '"', cycles: true },
    { form: 'plain', quote: "'", cycles: true },
    {
      form: 'raw',
      quote: '"',
      open: (value) => `r"${'-'.repeat(longestRun(value, /\)-*(?=")/g, 99))}(`,
      cycles: true,
    },
    { form: 'multiline', quote: '"' },
    { form: 'multiline', quote: "'" },
  ],
  array: ['c(', ', ', ')'],
  concatenation: '',
};
