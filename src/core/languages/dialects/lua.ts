import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { exactly, mode, type TokenRule } from '../lexer/grammar';
import { droppedSpace, leave, lineComment, literal, mark } from '../lexer/token-rules';
import { asByte, asScalar, type Escapes, hexEscape, spellBraced } from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';

const escapes: Escapes = {
  short: 'abfnrtv\\"\'',
  long: [
    hexEscape(/x(HH)/, asByte),
    hexEscape(/u\{(H+)\}/, asScalar),
    { pattern: /(\d{1,3})/y, read: (digits) => asByte(Number(digits)) },
    { pattern: /z([ \t-\r]*)/y, read: () => '' },
    { pattern: /(\r?\n)/y, read: () => '\n' },
  ],
  continuesLines: 'plainly',
  spell: (codePoint) =>
    codePoint < 0x80 ? `\\${String(codePoint).padStart(3, '0')}` : spellBraced(codePoint),
};

const closingBracket = (open: string): string => `]${open.replace(/[^=]/g, '')}]`;

const formOf = remembered((open): Form => {
  if (open.length === 1) {
    const rules = [droppedSpace(/\\z(?=[ \t]*$)/, /(?=[^ \t\v\f])/)];
    return { name: 'a string', open, close: open, escapes, rules };
  }
  return {
    name: 'a long string',
    open,
    close: closingBracket(open),
    spansLines: true,
    layout: { opening: /^\r?\n/, isOpeningOptional: true },
  };
});

function longOpener(value: string): string {
  const taken = new Set(`${value}]`.match(/\]=*(?=\])/g));
  let level = '';
  while (level.length < 99 && taken.has(`]${level}`)) level += '=';
  return `[${level}[`;
}

const longComment = remembered((open) =>
  mode('comment', () => [leave(exactly(closingBracket(open)))], { key: open }),
);

const code = (): TokenRule[] => [
  { pattern: /--\[={0,99}\[/, act: (lexer, open) => lexer.enter(longComment(open)) },
  lineComment('--'),
  mark(/^#![^]*/, 'comment'),
  literal(/["']|\[={0,99}\[/, formOf),
  // Luau's interpolated string.
  mark(/`[^]*/, 'string'),
];

export const lua: Dialect = {
  name: 'Lua',
  id: 'lua',
  aliases: 'luau',
  files: '.lua',
  linguist: ['Lua'],
  kind: 'code',
  names: NAMES.lua,
  lexesCode: true,
  grammar: { root: mode('code', code) },
  comments: ['--', '--[[…]]'],
  formOf,
  styles: [
    { form: 'plain', quote: '"', cycles: true },
    { form: 'plain', quote: "'", cycles: true },
    { form: 'raw', quote: '', open: longOpener, cycles: true },
    { form: 'multiline', quote: '', open: longOpener },
  ],
  array: ['{ ', ', ', ' }'],
  concatenation: '..',
  // A call needs no brackets around a string, and `#` gives its length.
  bindsLiteral: /[\w\]#^](?<!\b(?:return|and|or))\s*$/,
};
