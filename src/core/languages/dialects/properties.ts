// Java's properties. VS Code gives the same id to other files of keys and values.
import { NAMES } from '../keywords';
import { mode, type TokenRule } from '../lexer/grammar';
import { literal, mark, modeOf } from '../lexer/token-rules';
import { asCodePoint, hexEscape, spellUnits } from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';

const value: Form = {
  name: 'a value',
  open: '',
  close: '',
  closer: '[]',
  escapes: {
    short: 'fnrt\\ :=#!',
    long: [hexEscape(/u(H{4})/, asCodePoint)],
    others: 'dropped',
    continuesLines: 'trimming',
    spell: spellUnits,
  },
  // Space at the start of a line is dropped.
  special: /[:=#!]|(?<![^\n]) /,
  wrapsLines: ['\\n\\', ''],
  // Some readers take the file for Latin-1, and others for UTF-8.
  isAscii: true,
  isFixed: true,
  isDistinct: true,
};

/** The value starts after the key and its separator, and has no delimiter of its own. */
const key: TokenRule = {
  pattern: /^[ \t\f]*(?=[^ \t\f])(?:[^ \t\f:=\\]|\\[^]){0,999}[ \t\f]*[:=]?[ \t\f]*/,
  act(lexer) {
    lexer.mark('code');
    lexer.start = lexer.end;
    lexer.enter(modeOf(value));
  },
};

export const properties: Dialect = {
  name: 'A properties file',
  id: 'properties',
  aliases: 'java-properties spring-boot-properties',
  files: '.properties .conf .cfg .editorconfig .gitattributes .gitconfig .npmrc',
  kind: 'code',
  isData: true,
  names: NAMES.data,
  grammar: { root: mode('code', () => [mark(/^[ \t\f]*[#!][^]*/, 'comment'), key]) },
  comments: ['#'],
  formOf: () => value,
  fragmentGrammar: { root: mode('code', () => [literal(/^(?=[^ \t\f])/, () => value)]) },
  looseForm: value,
  styles: [
    { form: 'plain', quote: '' },
    { form: 'multiline', quote: '' },
  ],
  concatenation: '',
};
