import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { mode, type TokenRule } from '../lexer/grammar';
import {
  bracketed,
  enter,
  heredoc,
  hole,
  leave,
  literal,
  mark,
  skip,
  variable,
} from '../lexer/token-rules';
import {
  asLowByte,
  asScalar,
  type Escapes,
  hexEscape,
  octalEscape,
  spellUtf8,
} from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';
import { heredocBlock } from '../literals/forms/heredoc';

const ansiEscapes: Escapes = {
  short: 'abeEfnrtv\\"\'?',
  unwritten: 'eE',
  long: [
    hexEscape(/x(HH?)/, asLowByte),
    octalEscape(asLowByte),
    hexEscape(/u(H{1,4})/, asScalar),
    hexEscape(/U(H{1,8})/, asScalar),
    {
      pattern: /c([?-[\]-~])/y,
      read: (letter) => (letter === '?' ? 0x7f : letter.charCodeAt(0) & 0x1f),
    },
  ],
  others: 'lenient',
  // Bytes, since what `\u` gives depends on the locale. No string can hold a NUL.
  spell: (codePoint) => (codePoint === 0 ? undefined : spellUtf8(codePoint)),
};

const escaped = skip(/\\[^]/);
const arithmetic = bracketed('()', () => []);
const backticks = mode('code', () => [leave(/`/), ...words]);

const interpolation: TokenRule[] = [
  hole(/\$\((?=\()/, '()', () => []),
  hole(/\$\(/, '()', () => code),
  // Between double quotes, a single quote in `${name:-it's}` opens nothing.
  hole(/\$\{/, '{}', () => [escaped, literal(/"/, formOf), ...interpolation]),
  enter(/`/, () => backticks),
  variable(/\$(?:[A-Za-z_]\w*|[-\d@*#?$!])/),
];

function expanding(quote: string): Partial<Form> {
  return {
    escapes: { short: `\\$\`${quote}`, others: 'ordinary', continuesLines: 'plainly' },
    special: new RegExp(`[$\`${quote}]`),
    rules: interpolation,
  };
}

const formOf = remembered((open): Form => {
  const shared = { open, close: open.at(-1)!, spansLines: true, keepsCr: true };
  if (open === "$'") return { ...shared, name: "a $'…' string", escapes: ansiEscapes };
  if (open === "'") {
    const pairs = [
      ["'\\''", "'"],
      ["'\"'\"'", "'"],
    ] as const;
    return { ...shared, name: 'a single-quoted string', pairs };
  }
  if (!open.startsWith('<<')) {
    // Closing and reopening the quotes parts a variable from the letters after it.
    return { ...shared, name: 'a double-quoted string', pairs: [['""', '']], ...expanding('"') };
  }
  const close = open.replace(/^<<-?[ \t]*|["'\\]/g, '');
  const dropsTabs = open[2] === '-';
  return {
    ...heredocBlock(open, close, dropsTabs ? '\\t*' : ''),
    keepsCr: true,
    isFixed: true,
    forbidden: dropsTabs ? /(?<![^\n])\t/ : undefined,
    prepare: dropsTabs ? (content) => content.replace(/\n\t+/g, '\n') : undefined,
    ...(/["'\\]/.test(open) ? {} : expanding('')),
  };
});

const words: TokenRule[] = [escaped, skip(/\$[$#]/), literal(/\$?["']/, formOf)];

const code: TokenRule[] = [
  ...words,
  mark(/#(?<![^\s;&|(]#)[^]*/, 'comment'),
  // In arithmetic, `<<` shifts.
  enter(/\((?=\((?![ (]*["'$]))/, () => arithmetic),
  skip(/<<</),
  heredoc(/<<-?[ \t]{0,9}(?:\\?[A-Za-z_!][-\w.]{0,99}|"[^"]{1,99}"|'[^']{1,99}')/, formOf),
];

export const shell: Dialect = {
  name: 'The shell',
  id: 'shellscript',
  fences: 'sh bash zsh ksh shell',
  files: '.sh .bash .zsh .ksh .bashrc .bash_profile .profile .zshrc',
  linguist: ['Shell'],
  kind: 'code',
  names: NAMES.shell,
  lexesCode: true,
  grammar: { root: mode('code', () => code) },
  comments: ['#'],
  formOf,
  styles: [
    { form: 'plain', quote: "'", cycles: true },
    { form: 'plain', quote: "'", open: "$'" },
    { form: 'plain', quote: '"', cycles: true },
    { form: 'raw', quote: "'" },
    { form: 'multiline', quote: "'" },
    { form: 'multiline', quote: '"' },
  ],
  array: ['(', ' ', ')'],
};
