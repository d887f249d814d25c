import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { mode, type TokenRule } from '../lexer/grammar';
import { NAME, NAME_START } from '../lexer/names';
import { isSpacedLikeArgument, startsLine, wordEndingAt } from '../lexer/operands';
import {
  blockComment,
  hole,
  lineComment,
  literal,
  mark,
  modeOf,
  variable,
} from '../lexer/token-rules';
import {
  asCodePoint,
  type Escapes,
  hexEscape,
  octalEscape,
  spellOctal,
  spellUnits,
} from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';

const unicodeEscape = hexEscape(/u(H{4})/, asCodePoint);

const escapes: Escapes = {
  short: 'bfnrst\\"\'$',
  unwritten: 's',
  long: [octalEscape(asCodePoint, /([0-3][0-7]{0,2}|[4-7][0-7]?)/y), unicodeEscape],
  continuesLines: 'plainly',
  // Before Groovy 3, `\u` acts as if its character were typed.
  spell: (codePoint) => (codePoint < 0x80 ? spellOctal : spellUnits)(codePoint),
};

const interpolation = (): TokenRule[] => [
  hole(/\$\{/, '{}', code),
  variable(`\\$${NAME}(?:\\.${NAME}){0,20}`),
];

/** Of the escapes, `/…/` and `$/…/$` have only `\u` and the joining of lines. */
function slashy(open: string): Form {
  const isDollar = open === '$/';
  return {
    name: isDollar ? 'a dollar-slashy string' : 'a slashy string',
    open,
    close: isDollar ? '/$' : '/',
    spansLines: true,
    escapes: {
      short: '',
      long: [unicodeEscape],
      others: 'ordinary',
      continuesLines: 'plainly',
      isTransparent: true,
    },
    pairs: isDollar
      ? [
          ['$$', '$'],
          ['$/', '/'],
        ]
      : [['\\/', '/']],
    seldomPaired: isDollar ? '/' : '',
    // Compilers disagree on these.
    forbidden: isDollar ? /^$|\\u|\/\$|\$\/|\uffff/ : /^$|\\u|\uffff/,
    rules: [...interpolation(), variable(/\$(?=[$\x80-\uffff])/)],
  };
}

const formOf = remembered((open): Form => {
  if (open.endsWith('/')) return slashy(open);
  const [quote] = open;
  const spansLines = open.length === 3;
  const closing = spansLines ? `${quote}(?=${quote}|$)` : quote;
  const shared = { name: 'a string', open, close: open, spansLines, escapes };
  return quote === "'"
    ? { ...shared, special: new RegExp(closing!) }
    : { ...shared, special: new RegExp(`\\$|${closing}`), rules: interpolation() };
});

function endsValue(line: string, last: number): boolean {
  const word = wordEndingAt(line, last);
  if (word !== '') return !/^(?:return|assert|case|in|else)$/.test(word);
  return /[)\]}]$|\+\+|--/.test(line.slice(Math.max(0, last - 1), last + 1));
}

const slash: TokenRule = {
  pattern: /\//,
  act(lexer) {
    const startsStatement = startsLine(lexer) && (lexer.start === 0 || isSpacedLikeArgument(lexer));
    if (startsStatement || !lexer.followsValue()) lexer.enter(modeOf(formOf('/')));
  },
};

function code(): TokenRule[] {
  return [
    lineComment('//'),
    blockComment(),
    mark(/^#![^]*/, 'comment'),
    literal(`"""|'''|["']|\\$/(?<!${NAME_START}\\$/)`, formOf),
    slash,
  ];
}

export const groovy: Dialect = {
  name: 'Groovy',
  id: 'groovy',
  aliases: 'gradle jenkinsfile',
  files: '.groovy .gradle jenkinsfile',
  linguist: ['Groovy'],
  kind: 'code',
  names: NAMES.java,
  lexesCode: true,
  grammar: { root: mode('code', code), endsValue },
  comments: ['//', '/*…*/'],
  formOf,
  styles: [
    { form: 'plain', quote: '"', cycles: true },
    { form: 'plain', quote: "'", cycles: true },
    { form: 'multiline', quote: '"', open: '"""' },
    { form: 'multiline', quote: "'", open: "'''" },
    { form: 'raw', quote: '/' },
    { form: 'raw', quote: '/', open: '$/' },
  ],
  regexSpecial: /\//,
};
