import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { mode, type TokenRule } from '../lexer/grammar';
import type { Lexing } from '../lexer/grammar';
import { isSpacedLikeArgument, startsLine, wordEndingAt } from '../lexer/operands';
import { enclosed, hole, lineComment, literal, modeOf, skip, variable } from '../lexer/token-rules';
import { delimitedBy } from '../literals/forms/delimiters';
import {
  asciiAsByte,
  asLowByte,
  asScalar,
  type Escapes,
  hexEscape,
  octalEscape,
  type Reading,
  spellBraced,
  spellScalar,
} from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';
import { heredocBlock, orCloser } from '../literals/forms/heredoc';
import { leastIndentation } from '../literals/forms/margins';

function readCodePoints(list: string): Reading {
  const characters = (list.match(/\w+/g) ?? []).map((digits) => asScalar(parseInt(digits, 16)));
  return characters.includes(undefined) ? undefined : characters.join('');
}

function readControl(letter: string): number {
  return letter === '?' ? 0x7f : letter.charCodeAt(0) & 0x1f;
}

function escapesWith(delimiters: string): Escapes {
  return {
    short: `0abefnrstv\\#${delimiters}`,
    long: [
      hexEscape(/x(HH?)/, asLowByte),
      octalEscape(asLowByte),
      hexEscape(/u(H{4})/, asScalar),
      { pattern: /u\{([\da-fA-F \t]*)\}/y, read: readCodePoints },
      { pattern: /(?:c|C-)([ -[\]-~])/y, read: readControl },
      { pattern: /M-([ -[\]-~])/y, read: (letter) => letter.charCodeAt(0) | 0x80 },
      {
        pattern: /(?:M-\\(?:c|C-)|(?:c|C-)\\M-)([ -~])/y,
        read: (letter) => readControl(letter) | 0x80,
      },
    ],
    others: 'dropped',
    continuesLines: 'plainly',
    spell: asciiAsByte((codePoint) => (codePoint > 0xffff ? spellBraced : spellScalar)(codePoint)),
  };
}

const interpolation = [
  hole(/#\{/, '{}', () => code),
  variable(/#(?:@@?|\$)[A-Za-z_\x80-\uffff][\w\x80-\uffff]*|#\$(?:-\w|[\d~*$?!@/\\;,.=:<>"&`'+])/),
];
const MARKER = '#(?=[{$@])';

function heredocForm(open: string): Form {
  const close = open.replace(/^<<[-~]?["'`]?|["'`]$/g, '');
  const margin = open[2] === '~' ? leastIndentation : undefined;
  const block = heredocBlock(open, close, /^<<[-~]/.test(open) ? '[ \\t]*' : '', margin);
  if (open.endsWith("'")) return block;
  return {
    ...block,
    isFixed: open.endsWith('`'),
    escapes: escapesWith(''),
    special: orCloser(MARKER, close),
    rules: interpolation,
  };
}

const formOf = remembered((open): Form => {
  if (open.startsWith('<<')) return heredocForm(open);
  const interpolates = !/^(?:'|%[qwis])/.test(open);
  const stringName = interpolates ? 'a string' : 'a single-quoted string';
  const { close, delimiters, either, rules } = delimitedBy(open, interpolates ? interpolation : []);
  return {
    name: /^(?:\/|%r)/.test(open) ? 'a regular expression' : stringName,
    open,
    close,
    spansLines: true,
    escapes: interpolates
      ? escapesWith(delimiters)
      : { short: `\\${delimiters}`, others: 'ordinary' },
    special: new RegExp(interpolates ? `${either}|${MARKER}` : either),
    isFixed: !/^(?:["']|%[qQ]?\W)/.test(open),
    rules,
  };
});

const BEFORE_OPERAND = /^(?:if|elsif|unless|while|until|when|and|or|not|then|else|do|in|return)$/;

function endsValue(line: string, last: number): boolean {
  const word = wordEndingAt(line, last);
  return word === '' ? ')]}.'.includes(line[last]!) : !BEFORE_OPERAND.test(word);
}

/** At the start of a line or an operand, or as the argument in `puts /x/`. */
function startsOperand(lexer: Lexing): boolean {
  if (!lexer.followsValue() || startsLine(lexer)) return true;
  return (
    isSpacedLikeArgument(lexer) && /^\.?[a-z_]/.test(wordEndingAt(lexer.line, lexer.start - 2))
  );
}

/** A token that is an operator after an operand, and otherwise what `act` makes of it. */
function operand(pattern: RegExp, act: NonNullable<TokenRule['act']>): TokenRule {
  return {
    pattern,
    act(lexer, token) {
      if (startsOperand(lexer)) act(lexer, token);
      else lexer.end = lexer.start + 1;
    },
  };
}

const code: TokenRule[] = [
  lineComment('#'),
  enclosed('comment', /^=begin\b/, /^=end\b[^]*/),
  enclosed('string', /^__END__$/, '[]'),
  // Globals, symbols and methods that are named with punctuation.
  skip(/\$["'`/?]|(?::|\bdef |\bdef self\.|\.)[`/%](?![\w#$])|\w[?!]/),
  literal(/["'`]/, formOf),
  {
    pattern: /<<[-~]?(?:[A-Za-z_]\w{0,99}|"[^"]{1,99}"|'[^']{1,99}'|`\w{1,99}`)/,
    act(lexer, token) {
      const isShift =
        /^<<[^-~]/.test(token) &&
        (!startsOperand(lexer) || lexer.line.endsWith('class ', lexer.start));
      if (isShift) lexer.end = lexer.start + 2;
      else lexer.enterAtLineEnd(modeOf(formOf(token)));
    },
  },
  operand(/\/|%[qQwWiIrsx]?[!-/:-<>-@[\]^`{-~]/, (lexer, token) =>
    lexer.enter(modeOf(formOf(token))),
  ),
  operand(/\?\\?[^ \t](?!\w)/, (lexer) => lexer.mark('string')),
];

export const ruby: Dialect = {
  name: 'Ruby',
  id: 'ruby',
  fences: 'rb',
  files: '.rb .rake .gemspec .ru gemfile rakefile',
  linguist: ['Ruby'],
  kind: 'code',
  names: NAMES.ruby,
  lexesCode: true,
  grammar: { root: mode('code', () => code), endsValue },
  comments: ['#'],
  formOf,
  styles: [
    { form: 'plain', quote: '"', cycles: true },
    { form: 'plain', quote: "'", cycles: true },
    { form: 'raw', quote: "'" },
    { form: 'multiline', quote: '"' },
    { form: 'multiline', quote: "'" },
  ],
  joinsNeighbours: /^ *(?:\\\r?\n *)?$/,
  regexSpecial: /\/|#(?=@)/,
};
