import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { mode } from '../lexer/grammar';
import { lineComment, literal, nestedComment } from '../lexer/token-rules';
import {
  asByte,
  asScalar,
  DIRECTION_CONTROL,
  type Escapes,
  hexEscape,
  spellBraced,
  spellBytes,
} from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';
import { longestRun } from '../literals/forms/runs';

const anyByte = hexEscape(/x(HH)/, asByte);
const braced = hexEscape(/u\{((?:H_{0,9}){1,6})\}/, asScalar);

const textEscapes: Escapes = {
  short: '0nrt\\"\'',
  long: [hexEscape(/x([0-7]H)/, asScalar), braced],
  continuesLines: 'trimming',
  spell: spellBraced,
};

const ESCAPES: Record<string, Escapes> = {
  '': textEscapes,
  b: { ...textEscapes, long: [anyByte], spell: spellBytes },
  c: {
    ...textEscapes,
    short: 'nrt\\"\'',
    long: [anyByte, braced],
    spell: (codePoint) => (codePoint === 0 ? undefined : spellBraced(codePoint)),
  },
};

const formOf = remembered((open): Form => {
  const prefix = open.replace(/[r#"']/g, '');
  const shared = { open, prefix, isBytes: prefix === 'b' };
  if (open.includes('r')) {
    return {
      ...shared,
      name: 'a raw string',
      close: `"${open.replace(/[^#]/g, '')}`,
      spansLines: true,
      forbidden: DIRECTION_CONTROL,
    };
  }
  const escapes = ESCAPES[prefix];
  if (open.endsWith('"'))
    return { ...shared, name: 'a string', close: '"', spansLines: true, escapes };
  const character = prefix ? 'byte' : 'code point';
  return { ...shared, name: 'a character literal', close: "'", escapes, character };
});

// A quote that no other follows after one character starts a lifetime or a label.
const CHARACTER = /(?:\bb)?'(?=\\|[^']'|[\ud800-\udbff][^]'|')/;

export const rust: Dialect = {
  name: 'Rust',
  id: 'rust',
  fences: 'rs',
  files: '.rs',
  linguist: ['Rust'],
  kind: 'code',
  names: NAMES.rust,
  lexesCode: true,
  grammar: {
    root: mode('code', () => [
      lineComment('//'),
      nestedComment(),
      literal(/\b[bc]?r#{0,255}"|(?:\b[bc])?"/, formOf),
      literal(CHARACTER, formOf),
    ]),
  },
  comments: ['//', '/*…*/'],
  formOf,
  styles: [
    { form: 'plain', quote: '"', cycles: true },
    {
      form: 'raw',
      quote: '"',
      open: (value) => `r${'#'.repeat(longestRun(value, /"#*/g, 255))}"`,
      cycles: true,
    },
    { form: 'multiline', quote: '"' },
  ],
  characterQuote: "'",
  placeholder:
    /\{\w{0,99}(?::(?:[^{}]?[<^>])?[-+]?#?(?:\w{1,99}\$|\d{0,9})(?:\.(?:\w{1,99}\$|\d{1,9}|\*))?(?:[xX]?\?|[a-zA-Z])?)?\}/,
};
