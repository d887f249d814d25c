import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { mode, type TokenRule } from '../lexer/grammar';
import { NAME } from '../lexer/names';
import {
  hole,
  lineComment,
  literal,
  mark,
  nestedComment,
  skip,
  variable,
} from '../lexer/token-rules';
import { xmlLiteral } from '../lexer/xml-literal';
import {
  asCodePoint,
  type Escapes,
  hexEscape,
  NO_ESCAPES,
  spellUnits,
} from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';

const escapes: Escapes = {
  short: 'bfnrt\\"\'',
  long: [hexEscape(/u+(H{4})/, asCodePoint)],
  spell: spellUnits,
};

/** Scala 2 reads `\u` even in a raw string. The compiler rejects direction controls, and U+001A. */
const NOT_IN_RAW = /\\u|[\x1a\u202a-\u202e\u2066-\u2069]/;

/** Before Scala 2.13.2, an escape after a name becomes part of it. */
const VARIABLE = `\\$${NAME}(?:\\\\u\\w{4})?`;

function interpolated(prefix: string, isTriple: boolean): Partial<Form> {
  const hasEscapes = /^[sf]$/.test(prefix);
  const percent = prefix === 'f' ? ([['%%', '%']] as const) : [];
  return {
    // Before 2.13.6, `\"` ends such a string.
    pairs: [['$$', '$'], ["${'\"'}", '"'], ['$"', '"'], ['${""}', ''], ...percent],
    seldomPaired: '"',
    special: isTriple ? /"(?="")/ : /"/,
    // Between three quotes, a backslash hides only another one.
    escapes: hasEscapes
      ? { ...escapes, isTransparent: isTriple }
      : isTriple
        ? undefined
        : NO_ESCAPES,
    forbidden: hasEscapes ? undefined : NOT_IN_RAW,
    isFixed: !hasEscapes && prefix !== 'raw',
    rules: [skip(/\\(?=\$)/), hole(/\$\{/, '{}', code), variable(VARIABLE)],
  };
}

const formOf = remembered((open): Form => {
  if (open === "'")
    return { name: 'a character literal', open, close: open, escapes, character: 'unit' };
  const prefix = open.replaceAll('"', '');
  const close = open.slice(prefix.length);
  const isTriple = close.length === 3;
  const form: Form = isTriple
    ? {
        name: 'a triple-quoted string',
        open,
        close,
        closer: '"""(?!")',
        spansLines: true,
        keepsCr: true,
        forbidden: NOT_IN_RAW,
      }
    : { name: 'a string', open, close, escapes };
  return prefix ? { ...form, prefix, ...interpolated(prefix, isTriple) } : form;
});

const KEYWORD = /(?:case|do|else|if|return|then|throw|yield)"/.source;

function code(): TokenRule[] {
  return [
    lineComment('//'),
    nestedComment(),
    mark(/`[^`]{1,255}`/, 'string'),
    literal(`(?:\\b(?!${KEYWORD})[A-Za-z_]\\w{0,40})?(?:"""|")`, formOf),
    // Any other single quote starts a symbol or quoted code.
    literal(/'(?=\\|[^']')/, formOf),
    xmlLiteral(/^|[ \t({]/),
  ];
}

export const scala: Dialect = {
  name: 'Scala',
  id: 'scala',
  aliases: 'sbt',
  files: '.scala .sbt',
  linguist: ['Scala'],
  kind: 'code',
  names: NAMES.scala,
  lexesCode: true,
  grammar: { root: mode('code', code) },
  comments: ['//', '/*…*/'],
  formOf,
  styles: [
    { form: 'plain', quote: '"', cycles: true },
    { form: 'raw', quote: '"', open: '"""', cycles: true },
    { form: 'multiline', quote: '"', open: '"""' },
  ],
  characterQuote: "'",
  addsCharacters: true,
  array: ['Array(', ', ', ')'],
};
