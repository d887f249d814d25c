import { type Grammar, type Mode, mode, perDelimiter, type Rule } from '../../syntax/grammar';
import { startOf } from '../../syntax/line-lexer';
import { html } from '../../syntax/markup';
import { blockComment, enter, heredoc, hole, leave, literal, variable } from '../../syntax/rules';
import {
  asciiAsByte,
  asCodePoint,
  asLowByte,
  type Escapes,
  hexEscape,
  octalEscape,
  spellBraced,
} from '../forms/escapes';
import type { Dialect, Form } from '../forms/form';
import { closerMargin, REST_OF_LINE } from '../forms/margins';

function escapesWith(quote: string): Escapes {
  return {
    short: `efnrtv\\$${quote}`,
    unwritten: 'e',
    long: [
      hexEscape(/x(HH?)/, asLowByte),
      octalEscape(asLowByte),
      hexEscape(/u\{(H+)\}/, asCodePoint),
    ],
    others: 'lenient',
    spell: asciiAsByte(spellBraced),
  };
}

const NAME = '[A-Za-z_\\x80-\\uffff][\\w\\x80-\\uffff]*';
const interpolation = [
  hole(/\{(?=\$)|\$\{/, '{}', () => code),
  variable(`\\$${NAME}(?:\\[[-$\\w]{1,99}\\]|\\[|\\??->${NAME})?`),
];

const formOf = perDelimiter((open): Form => {
  const shared = { open, close: open, spansLines: true, keepsCr: true };
  if (open === "'") {
    return {
      ...shared,
      name: 'a single-quoted string',
      escapes: { short: "\\'", others: 'ordinary' },
    };
  }
  if (!open.startsWith('<')) {
    return {
      ...shared,
      name: 'a string',
      escapes: escapesWith(open),
      special: new RegExp(`[$${open}]`),
      isFixed: open === '`',
      rules: interpolation,
    };
  }
  const close = open.replace(/\W/g, '');
  const block: Form = {
    ...shared,
    name: 'a nowdoc',
    close,
    closer: `${close}(?<=^[ \\t]*${close})(?!\\w)`,
    layout: { opening: REST_OF_LINE, margin: closerMargin, closerTakes: 'line break' },
  };
  if (open.endsWith("'")) return block;
  return {
    ...block,
    name: 'a heredoc',
    escapes: escapesWith(''),
    special: /\$/,
    rules: interpolation,
  };
});

const comment = mode('comment', () => [leave(/(?=\?>)/)], { endsWithLine: true });

const code: Rule[] = [
  enter(/\/\/|#(?!\[)/, () => comment),
  blockComment(),
  literal(/["'`]/, formOf),
  heredoc(/<<< ?(?:\w{1,99}|"\w{1,99}"|'\w{1,99}')/, formOf),
];

const script = mode('code', () => [leave(/\?>/), ...code]);
const page = mode('text', () => [enter(/<\?(?!xml)/, () => script)]);

/** A file starts as a page, but a snippet is often code without its `<?php`. */
const start: Mode = mode('text', () => [
  {
    pattern: /(?=[^\s])/,
    act(lexer) {
      lexer.become(page, startOf(html, 'html'));
      if (!/^<(?!<<)/.test(lexer.line.slice(lexer.start))) lexer.enter(script);
    },
  },
]);

const grammar: Grammar = { root: start };

export const php: Dialect = {
  name: 'PHP',
  languages: ['php'],
  grammar,
  comment: '//',
  formOf,
  styles: [
    { form: 'plain', quote: '"', cycles: true },
    { form: 'plain', quote: "'", cycles: true },
    { form: 'raw', quote: "'" },
    { form: 'multiline', quote: '"' },
    { form: 'multiline', quote: "'" },
  ],
  concatenation: '.',
  regexSpecial: /\//,
};
