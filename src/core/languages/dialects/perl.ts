import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { exactly, type Lexing, mode, type TokenRule } from '../lexer/grammar';
import { isSpacedLikeArgument, startsLine, wordEndingAt } from '../lexer/operands';
import { enclosed, lineComment, literal, modeOf, skip } from '../lexer/token-rules';
import type { Dialect, Form } from '../literals/forms/form';
import { formOf, operatorOf } from './perl-forms';

/** White space and comments may stand before a delimiter. */
const beforeDelimiter = remembered((operator) => {
  const delimiter: TokenRule = {
    pattern: /(?=\S)/,
    act(lexer) {
      lexer.leave();
      lexer.enter(modeOf(firstPartOf(`${operator} ${lexer.line[lexer.end++]}`)));
    },
  };
  return mode('code', () => [lineComment('#'), delimiter], { key: operator });
});

/** A substitution has a second part, which after brackets has delimiters of its own. */
const firstPartOf = remembered((open): Form => {
  const form = formOf(open);
  if (!/^(?:s|y|tr)$/.test(operatorOf(open))) return form;
  const middle: TokenRule = {
    pattern: exactly(form.close),
    act(lexer, close) {
      lexer.leave();
      lexer.start = lexer.end;
      lexer.enter(open.endsWith(close) ? modeOf(formOf(`m ${close}`)) : beforeDelimiter('m'));
    },
  };
  return { ...form, rules: [...form.rules!, middle] };
});

const QUOTE_OPERATOR = /\b(?:q[qwrx]?|[msy]|tr)(?![\w\x80-\uffff])/.source;
/** The name of a variable, a method, a package, a routine, a file test or a key. */
const NO_NAME_BEFORE = /(?<![$@%*]|\$#|(?<!&)&|->|::|\bsub )(?!(?<=-)s)/.source;
const NO_NAME_AFTER = /(?!\s*(?:=>|\})|::)/.source;

const quoteOperator: TokenRule = {
  pattern: `(?=[qmsyt])${NO_NAME_BEFORE}${QUOTE_OPERATOR}${NO_NAME_AFTER}(?:#| {0,9}[^\\s#])?`,
  act(lexer, token) {
    const hasDelimiter = !/^[a-z]+$/.test(token);
    lexer.enter(hasDelimiter ? modeOf(firstPartOf(token)) : beforeDelimiter(token));
  },
};

const BEFORE_OPERAND =
  /^(?:if|elsif|unless|while|until|when|and|or|xor|not|return|split|grep|map|print|say|for|foreach)$/;

function endsValue(line: string, last: number): boolean {
  const word = wordEndingAt(line, last);
  if (word !== '') return !BEFORE_OPERAND.test(word.replace('.', ''));
  return /[)\]}]$|\+\+|--|\$[^]/.test(line.slice(Math.max(0, last - 1), last + 1));
}

/** After a block or a routine's name, only its spacing tells a pattern from a division. */
function startsPattern(lexer: Lexing): boolean {
  const { line, start } = lexer;
  if (!lexer.followsValue()) return true;
  if (startsLine(lexer)) return !/^\/?=? /.test(line.slice(start + 1, start + 4));
  const before = line.slice(Math.max(0, start - 60), start);
  const mayTakePattern = /(?:\}|(?<![\w$@%#>:])[a-z_][\w:]*) +$/.test(before);
  return mayTakePattern && isSpacedLikeArgument(lexer) && line[start + 1] !== '/';
}

const slash: TokenRule = {
  pattern: /\//,
  act(lexer) {
    if (startsPattern(lexer)) lexer.enter(modeOf(formOf('/')));
    else if (lexer.line[lexer.end] === '/') lexer.end++;
  },
};

const heredoc: TokenRule = {
  pattern: /<<~?(?:\\?[A-Za-z_]\w{0,99}| {0,9}(?:"[^"]{0,99}"|'[^']{0,99}'|`[^`]{1,99}`))/,
  act(lexer, token) {
    const before = lexer.line.slice(Math.max(0, lexer.start - 60), lexer.start);
    const shifts = /^<<\w/.test(token) && /(?:\b\d\w*|\)) *$|(?:\$\w+|[\]}])$/.test(before);
    if (!shifts) lexer.enterAtLineEnd(modeOf(formOf(token)));
  },
};

const fileGlob: TokenRule = {
  pattern: /<(?=[^\s<>=][^<>]{0,200}>)(?<!<<)/,
  act(lexer) {
    if (lexer.followsValue()) return;
    lexer.end = lexer.line.indexOf('>', lexer.start) + 1;
    lexer.mark('string');
  },
};

const code = (): TokenRule[] => [
  // Variables that are named with punctuation, or with the old package separator.
  skip(/\$[$#"'`/]|\*["'`](?=[\s;=}])|'(?<=[$@%&][\w:]{1,99}')(?=[A-Za-z_])/),
  lineComment('#'),
  enclosed('comment', /^=(?!cut)[A-Za-z]/, /^=cut\b[^]*/),
  enclosed('string', /^__(?:END|DATA)__\b/, '[]'),
  enclosed('string', /^\s{0,99}format(?: [\w:]{1,99})? ?=\s*$/, /^\.\s*$/),
  literal(/["'`]/, formOf),
  quoteOperator,
  heredoc,
  fileGlob,
  slash,
];

export const perl: Dialect = {
  name: 'Perl',
  id: 'perl',
  fences: 'pl pm',
  files: '.pl .pm .t',
  linguist: ['Perl'],
  kind: 'code',
  names: NAMES.perl,
  lexesCode: true,
  grammar: { root: mode('code', code), endsValue },
  comments: ['#'],
  formOf,
  styles: [
    { form: 'plain', quote: '"', cycles: true },
    { form: 'plain', quote: "'", cycles: true },
    { form: 'raw', quote: "'" },
    { form: 'multiline', quote: '"' },
    { form: 'multiline', quote: "'" },
  ],
  array: ['(', ', ', ')'],
  concatenation: '.',
  bindsLiteral: /(?:\bx|\\)\s*$/,
  regexSpecial: /[/@]/,
};
