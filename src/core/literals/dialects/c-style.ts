// For plain text and every language without a dialect: it reads what most languages would, and
// writes what nearly all of them accept.
import { mode, perDelimiter } from '../../syntax/grammar';
import { literal } from '../../syntax/rules';
import {
  asByte,
  asCodePoint,
  type Escapes,
  hexEscape,
  octalEscape,
  spellUnits,
  unicodeEscapes,
} from '../forms/escapes';
import type { Dialect, Form } from '../forms/form';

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

const formOf = perDelimiter((quote): Form => ({
  name: 'a string',
  open: quote,
  close: quote,
  escapes: cStyleEscapes,
}));

export const cStyle: Dialect = {
  name: 'This language',
  languages: [],
  // After a letter, a single quote is an apostrophe.
  grammar: { root: mode('code', () => [literal(/"|(?<![\w\xc0-\u1fff])'/, formOf)]) },
  formOf,
  styles: [
    { form: 'plain', quote: '"', cycles: true },
    { form: 'plain', quote: "'", cycles: true },
  ],
};
