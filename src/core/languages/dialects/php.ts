import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { type Grammar, type Mode, mode, type TokenRule } from '../lexer/grammar';
import { blockComment, enter, heredoc, hole, leave, literal, variable } from '../lexer/token-rules';
import {
  asciiAsByte,
  asCodePoint,
  asLowByte,
  type Escapes,
  hexEscape,
  octalEscape,
  spellBraced,
} from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';
import { orCloser } from '../literals/forms/heredoc';
import { closerMargin, REST_OF_LINE } from '../literals/forms/margins';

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

const formOf = remembered((open): Form => {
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
    special: orCloser('\\$', close),
    rules: interpolation,
  };
});

const comment = mode('comment', () => [leave(/(?=\?>)/)], { endsWithLine: true });

const code: TokenRule[] = [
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
      lexer.become(page, lexer.guestNamed('html'));
      if (!/^<(?!<<)/.test(lexer.line.slice(lexer.start))) lexer.enter(script);
    },
  },
]);

const grammar: Grammar = { root: start };

export const php: Dialect = {
  name: 'PHP',
  id: 'php',
  files: '.php .phtml',
  linguist: ['PHP'],
  kind: 'code',
  names: NAMES.php,
  lexesCode: true,
  grammar,
  comments: ['//', '#', '/*…*/'],
  // What comes before the opening tag is output.
  newComments: { above: (line) => (line.trimStart().startsWith('<') ? [] : ['//']) },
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
