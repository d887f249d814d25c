import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { mode, type TokenRule } from '../lexer/grammar';
import { droppedSpace, enclosed, literal, mark, nestedComment, skip } from '../lexer/token-rules';
import {
  asCodePoint,
  controlNamed,
  type Escapes,
  hexEscape,
  octalEscape,
} from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';
import { leastIndentation, REST_OF_LINE } from '../literals/forms/margins';

/** From U+0000 on. SOH comes before SO, so the longer name wins. */
const CONTROLS =
  `NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN
  ETB CAN EM SUB ESC FS GS RS US SP`.split(/\s+/);

const escapes: Escapes = {
  short: 'abfnrtv\\"\'',
  long: [
    { pattern: /(\d+)/y, read: (digits) => asCodePoint(Number(digits)) },
    hexEscape(/[xX](H+)/, asCodePoint),
    octalEscape(asCodePoint, /[oO]([0-7]+)/y),
    { pattern: /\^([@-_])/y, read: controlNamed },
    { pattern: new RegExp(`(${CONTROLS.join('|')})`, 'y'), read: (name) => CONTROLS.indexOf(name) },
    { pattern: /(DEL)/y, read: () => 0x7f },
    { pattern: /(&|[ \t-\r]+\\)/y, read: () => '' },
  ],
  spell: (codePoint) => `\\${codePoint}`,
};

/** White space between two backslashes, over any number of lines, is no part of the value. */
const rules = [skip(/\\\^[@-_]|\\[ \t]+\\/), droppedSpace(/\\(?=[ \t]*$)/, /\\|(?=[^ \t])/)];

const formOf = remembered((open): Form => {
  // The compiler takes only printable characters as typed.
  const shared = {
    open,
    close: open,
    escapes,
    rules,
    special: new RegExp(`${open[0]}|\\p{C}`, 'u'),
  };
  if (open === "'") return { ...shared, name: 'a character literal', character: 'code point' };
  const string = { ...shared, name: 'a string', escapes: { ...escapes, terminator: '\\&' } };
  if (open === '"') return { ...string, wrapsLines: ['\\n\\', '\\'] };
  return {
    ...string,
    name: 'a multiline string',
    spansLines: true,
    escapesLines: true,
    layout: { opening: REST_OF_LINE, margin: leastIndentation, closerTakes: 'line break' },
  };
});

/** `[name|`, but neither quoted Haskell nor a list comprehension. */
const QUASI_QUOTE =
  /\[(?![etdp]\|)(?:[A-Z]\w{0,40}\.){0,9}[a-z_][\w']{0,40}\|(?!\|)(?! ?\S{1,40} ?<-)/;
const SYMBOL = '[-!#$%&*+./<=>?@\\\\^|~:]';

const code = (): TokenRule[] => [
  // Among other symbols, dashes are part of an operator.
  mark(`--(?<!${SYMBOL}--)-*(?!${SYMBOL})[^]*`, 'comment'),
  nestedComment('{-', '-}'),
  literal(/"""(?=[^"]|$)|"|'(?<![\w'\x80-\uffff]')(?=\\|[^']'|[\ud800-\udbff][^]')/, formOf),
  enclosed('string', QUASI_QUOTE, /\|\]/),
];

export const haskell: Dialect = {
  name: 'Haskell',
  id: 'haskell',
  fences: 'hs',
  files: '.hs',
  linguist: ['Haskell'],
  kind: 'code',
  names: NAMES.haskell,
  lexesCode: true,
  grammar: { root: mode('code', code) },
  comments: ['--', '{-…-}'],
  formOf,
  styles: [
    { form: 'plain', quote: '"' },
    { form: 'multiline', quote: '"' },
  ],
  characterQuote: "'",
  concatenation: '++',
  // A function takes its argument first.
  bindsLiteral: /[\w'"`\]}.](?<!\b(?:then|else|in))\s*$/,
};
