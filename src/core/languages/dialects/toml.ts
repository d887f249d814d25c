import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { mode } from '../lexer/grammar';
import { lineComment, literal } from '../lexer/token-rules';
import {
  asScalar,
  type Escapes,
  hexEscape,
  spellScalar,
  unicodeEscapes,
} from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';

// `\e` and `\x` came with TOML 1.1, so they are only read.
const escapes: Escapes = {
  short: 'befnrt\\"',
  unwritten: 'e',
  long: [hexEscape(/x(HH)/, asScalar), ...unicodeEscapes(asScalar)],
  spell: spellScalar,
};

const multilineEscapes: Escapes = {
  ...escapes,
  long: [...escapes.long!, { pattern: /([ \t]+)\r?\n[ \t\r\n]*/y, read: () => '' }],
  continuesLines: 'trimming',
};

/** Parsers differ on whether a typed CRLF keeps its CR, so a value that has one is all escaped. */
function protectCrlf(written: string): string {
  return written.includes('\\r\r\n') ? written.replaceAll('\r\n', '\\n') : written;
}

const formOf = remembered((open): Form => {
  const form: Form = open.startsWith('"')
    ? { name: 'a string', open, close: open, escapes }
    : { name: 'a literal string', open, close: open, forbidden: /[\0-\x08\v\f\x0e-\x1f\x7f]/ };
  if (open.length === 1) return form;
  return {
    ...form,
    // One or two quotes may stand right before the closing three.
    closer: `${open}(?!${open[0]})|${open}(?=${open})`,
    spansLines: true,
    escapes: form.escapes && multilineEscapes,
    special: /"(?=""|$)/,
    forbidden: form.forbidden && new RegExp(`${form.forbidden.source}|'''`),
    layout: { opening: /^\r?\n/, protect: protectCrlf },
  };
});

export const toml: Dialect = {
  name: 'TOML',
  id: 'toml',
  files: '.toml',
  linguist: ['TOML'],
  kind: 'code',
  names: NAMES.data,
  isData: true,
  lexesCode: true,
  grammar: { root: mode('code', () => [lineComment('#'), literal(/"""|'''|["']/, formOf)]) },
  comments: ['#'],
  formOf,
  styles: [
    { form: 'plain', quote: '"', cycles: true },
    { form: 'raw', quote: "'", cycles: true },
    { form: 'raw', quote: "'", open: "'''" },
    { form: 'multiline', quote: '"', open: '"""' },
    { form: 'multiline', quote: "'", open: "'''" },
  ],
};
