import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { mode, type TokenRule } from '../lexer/grammar';
import {
  blockComment,
  formattedHole,
  lineComment,
  literal,
  mark,
  skip,
} from '../lexer/token-rules';
import {
  asCodePoint,
  type Escapes,
  hexEscape,
  spellCodePoint,
  unicodeEscapes,
} from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';
import { closerMargin, REST_OF_LINE } from '../literals/forms/margins';
import { longestRun } from '../literals/forms/runs';

const escapes: Escapes = {
  short: '0abefnrtv\\"\'',
  unwritten: 'e',
  long: [hexEscape(/x(H{1,4})/, asCodePoint), ...unicodeEscapes(asCodePoint)],
  spell: spellCodePoint,
};

const BRACES = [
  ['{{', '{'],
  ['}}', '}'],
] as const;

/** As many braces open a hole as the literal has dollar signs. */
const interpolation = remembered((dollars): TokenRule[] => {
  const count = dollars.length;
  if (count === 0) return [];
  const open = count === 1 ? '\\{' : `\\{{${count}}(?!\\{)`;
  // As many closing braces would be an error.
  return [formattedHole(open, `\\}{1,${count}}`, () => code), mark(`\\}{${count}}`, 'string')];
});

const formOf = remembered((open): Form => {
  if (open === "'")
    return { name: 'a character literal', open, close: open, escapes, character: 'unit' };
  const prefix = open.replace(/[@"]/g, '');
  const close = open.replace(/[@$]/g, '');
  const shared = { open, close, prefix, rules: interpolation(prefix) };
  if (close.length > 1) {
    return {
      ...shared,
      name: 'a raw string',
      spansLines: true,
      keepsCr: true,
      // These end a line too, and would take the margin with them.
      forbidden: /[\x85\u2028\u2029]|\r(?!\n)/,
      layout: { opening: REST_OF_LINE, margin: closerMargin, closerTakes: 'line break' },
    };
  }
  const pairs = prefix ? BRACES : [];
  return open.includes('@')
    ? {
        ...shared,
        name: 'a verbatim string',
        spansLines: true,
        keepsCr: true,
        pairs: [['""', '"'], ...pairs],
      }
    : { ...shared, name: 'a string', escapes, pairs };
});

const code: TokenRule[] = [
  lineComment('//'),
  blockComment(),
  mark(/(?<=^[ \t]{0,99}#(?:region|endregion|error|warning)) [^]*/, 'comment'),
  literal(/\$?@"|@\$"|\${0,9}"{3,99}|\$?"|'/, formOf),
  skip(/::/),
];

export const csharp: Dialect = {
  name: 'C#',
  id: 'csharp',
  fences: 'cs c#',
  files: '.cs .csx .cake',
  linguist: ['C#'],
  kind: 'code',
  names: NAMES.csharp,
  lexesCode: true,
  grammar: { root: mode('code', () => code) },
  comments: ['//', '/*…*/'],
  formOf,
  styles: [
    { form: 'plain', quote: '"', cycles: true },
    { form: 'raw', quote: '"', open: '@"', cycles: true },
    {
      form: 'multiline',
      quote: '"',
      open: (value) => '"'.repeat(Math.max(3, longestRun(value, /"+/g, 98) + 1)),
    },
  ],
  characterQuote: "'",
  addsCharacters: true,
  array: ['{ ', ', ', ' }'],
};
