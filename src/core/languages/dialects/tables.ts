// A cell is quoted as in RFC 4180. All of a table is values, quoted or not.
import { mode } from '../lexer/grammar';
import { literal } from '../lexer/token-rules';
import type { Dialect, Form } from '../literals/forms/form';

const cell: Form = {
  name: 'a quoted cell',
  open: '"',
  close: '"',
  spansLines: true,
  keepsCr: true,
  pairs: [['""', '"']],
};

/** A quote opens a cell only at its start. */
function table(id: string, separators: string): Dialect {
  const opener = `"(?<![^${separators}\\ufeff]")`;
  return {
    name: id.toUpperCase(),
    id,
    files: `.${id}`,
    kind: 'table',
    isData: true,
    grammar: { root: mode('string', () => [literal(opener, () => cell)]) },
    formOf: () => cell,
    styles: [
      { form: 'plain', quote: '"' },
      { form: 'raw', quote: '"' },
      { form: 'multiline', quote: '"' },
    ],
    array: ['', separators[0]!, ''],
    concatenation: '',
  };
}

export const csv = table('csv', ',;|\t');
export const tsv = table('tsv', '\t');
