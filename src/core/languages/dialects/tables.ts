import type { Language } from '../language';
import { type Grammar, mode } from '../lexer/grammar';

const allValues: Grammar = { root: mode('string', () => []) };

export const csv: Language = { id: 'csv', files: '.csv', kind: 'table', grammar: allValues };
export const tsv: Language = { id: 'tsv', files: '.tsv', kind: 'table', grammar: allValues };
