import { mode } from '../../syntax/grammar';
import { blockComment, lineComment, literal } from '../../syntax/rules';
import { asCodePoint, hexEscape, spellUnits } from '../forms/escapes';
import type { Dialect, Form } from '../forms/form';

const string: Form = {
  name: 'a string',
  open: '"',
  close: '"',
  escapes: { short: 'bfnrt\\"/', long: [hexEscape(/u(H{4})/, asCodePoint)], spell: spellUnits },
};

export const json: Dialect = {
  name: 'JSON',
  languages: ['json', 'jsonl'],
  // Many a .json file has comments all the same.
  grammar: {
    root: mode('code', () => [literal(/"/, () => string), lineComment('//'), blockComment()]),
  },
  formOf: () => string,
  styles: [{ form: 'plain', quote: '"' }],
};

export const jsonc: Dialect = { ...json, languages: ['jsonc', 'snippets'], comment: '//' };
