// For plain text and every language without a dialect: it reads what most languages would, and
// writes what nearly all of them accept.
import { remembered } from '../../text/remembered';
import { mode } from '../lexer/grammar';
import { literal } from '../lexer/token-rules';
import {
  asByte,
  asCodePoint,
  type Escapes,
  hexEscape,
  octalEscape,
  spellUnits,
  unicodeEscapes,
} from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';

export const cStyleEscapes: Escapes = {
  short: 'abfnrtv\\"\'/',
  unwritten: 'av',
  long: [
    hexEscape(/x(HH)/, asByte),
    hexEscape(/u\{(H{1,6})\}/, asCodePoint),
    ...unicodeEscapes(asCodePoint),
    octalEscape(asByte),
    // Only where it starts a terminal's control sequence, and not in `C:\etc`.
    { pattern: /(e)(?=\[)/y, read: () => '\x1b' },
  ],
  spell: spellUnits,
};

const formOf = remembered((quote): Form => ({
  name: 'a string',
  open: quote,
  close: quote,
  escapes: cStyleEscapes,
}));

export const cStyle: Dialect = {
  name: 'This language',
  id: 'plaintext',
  kind: 'unknown',
  // After a letter, a single quote is an apostrophe.
  grammar: { root: mode('code', () => [literal(/"|(?<![\w\xc0-\u1fff])'/, formOf)]) },
  formOf,
  styles: [
    { form: 'plain', quote: '"', cycles: true },
    { form: 'plain', quote: "'", cycles: true },
  ],
};
