import { remembered } from '../../text/remembered';
import { mode, type TokenRule } from '../lexer/grammar';
import { blockComment, heredoc, hole, lineComment, literal } from '../lexer/token-rules';
import { asScalar, type Escapes, spellScalar, unicodeEscapes } from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';
import { heredocBlock } from '../literals/forms/heredoc';
import { leastIndentation } from '../literals/forms/margins';

const escapes: Escapes = { short: 'nrt\\"', long: unicodeEscapes(asScalar), spell: spellScalar };

/** What would open an interpolation or a directive has its sign doubled. */
const template = (): Partial<Form> => ({
  pairs: [
    ['$${', '${'],
    ['%%{', '%{'],
  ],
  protect: (written) => written.replace(/[$%](?=\{)/g, '$&$&'),
  rules: [hole(/[$%]\{/, '{}', code)],
});

/** A third sign would pair with the wrong one. */
const SIGN_BEFORE_DOUBLED = /([$%])(?=\1\{)/;

const formOf = remembered((open): Form => {
  if (open === '"') {
    const special = new RegExp(`"|${SIGN_BEFORE_DOUBLED.source}`);
    return { ...template(), name: 'a string', open, close: open, escapes, special };
  }
  const margin = open[2] === '-' ? leastIndentation : undefined;
  const block = heredocBlock(open, open.replace(/^<<-?/, ''), '[ \\t]*', margin);
  const closer = block.closer!.replace('$', '(?=\\s*$)');
  // A mark is taken away with the indentation before it.
  const forbidden = margin ? /\r(?!\n)|[\p{Grapheme_Extend}\u200d](?<=\n {0,200}.)/u : /\r(?!\n)/;
  const layout = { ...block.layout, keepsBlankLines: true };
  return { ...block, ...template(), closer, layout, keepsCr: true, forbidden };
});

function heredocOpener(value: string): string {
  const taken = new Set(value.match(/EOT\d*/g));
  let name = 'EOT';
  for (let number = 1; taken.has(name); number++) name = `EOT${number}`;
  return `<<${name}`;
}

function code(): TokenRule[] {
  return [
    lineComment('#'),
    lineComment('//'),
    blockComment(),
    literal(/"/, formOf),
    heredoc(/<<-?[A-Za-z_][-\w]{0,99}$/, formOf),
  ];
}

export const terraform: Dialect = {
  name: 'Terraform',
  id: 'terraform',
  aliases: 'hcl terraform-vars opentofu opentofu-vars',
  fences: 'tf',
  files: '.tf',
  linguist: ['HCL'],
  kind: 'code',
  lexesCode: true,
  grammar: { root: mode('code', code) },
  comments: ['#', '//', '/*…*/'],
  formOf,
  styles: [
    { form: 'plain', quote: '"' },
    { form: 'raw', quote: '', open: heredocOpener },
    { form: 'multiline', quote: '', open: heredocOpener },
  ],
  concatenation: '',
};
