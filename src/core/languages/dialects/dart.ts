import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { mode, type TokenRule } from '../lexer/grammar';
import { hole, lineComment, literal, mark, nestedComment, variable } from '../lexer/token-rules';
import { asCodePoint, type Escapes, hexEscape, spellUnits } from '../literals/forms/escapes';
import type { Dialect, Form, Layout } from '../literals/forms/form';

const escapes: Escapes = {
  short: 'bfnrtv\\"\'$',
  long: [
    hexEscape(/x(HH)/, asCodePoint),
    hexEscape(/u(H{4})/, asCodePoint),
    hexEscape(/u\{(H{1,6})\}/, asCodePoint),
  ],
  others: 'dropped',
  spell: spellUnits,
};

/** A first line with only white space is dropped, also where that is escaped. */
const layout: Layout = { opening: /^(?:\\?[ \t]){0,999}\\?\r?\n/, isOpeningOptional: true };

const formOf = remembered((open): Form => {
  const close = open.replace('r', '');
  const [quote] = close;
  const shared = close.length === 3 ? { open, close, spansLines: true, layout } : { open, close };
  if (open !== close) return { ...shared, name: 'a raw string' };
  return {
    ...shared,
    name: 'a string',
    escapes,
    special: new RegExp(`\\$|${quote}${close.length === 3 ? `(?=${quote}{2}|$)` : ''}`),
    rules: [hole(/\$\{/, '{}', code), variable(/\$[A-Za-z_]\w*/)],
  };
});

function code(): TokenRule[] {
  return [
    lineComment('//'),
    nestedComment(),
    mark(/^#![^]*/, 'comment'),
    literal(/(?:\br)?(?:"""|'''|["'])/, formOf),
  ];
}

export const dart: Dialect = {
  name: 'Dart',
  id: 'dart',
  files: '.dart',
  linguist: ['Dart'],
  kind: 'code',
  names: NAMES.dart,
  lexesCode: true,
  grammar: { root: mode('code', code) },
  comments: ['//', '/*…*/'],
  formOf,
  styles: [
    { form: 'plain', quote: '"', cycles: true },
    { form: 'plain', quote: "'", cycles: true },
    { form: 'multiline', quote: '"', open: '"""' },
    { form: 'multiline', quote: "'", open: "'''" },
    { form: 'raw', quote: '"', open: 'r"' },
    { form: 'raw', quote: "'", open: "r'" },
    { form: 'raw', quote: '"', open: 'r"""' },
    { form: 'raw', quote: "'", open: "r'''" },
  ],
  joinsNeighbours: /^\s*$/,
};
