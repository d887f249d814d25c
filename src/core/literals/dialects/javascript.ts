import { mode, perDelimiter, type Rule } from '../../syntax/grammar';
import { jsxElement } from '../../syntax/jsx';
import { wordEndingAt } from '../../syntax/operands';
import {
  blockComment,
  enter,
  hole,
  leave,
  lineComment,
  literal,
  mark,
  modeOf,
  skip,
} from '../../syntax/rules';
import {
  asCodePoint,
  type Escapes,
  hexEscape,
  NO_ESCAPES,
  octalEscape,
  spellUnits,
} from '../forms/escapes';
import type { Dialect, Form } from '../forms/form';

const escapes: Escapes = {
  short: '0bfnrtv\\"\'`$',
  long: [
    hexEscape(/x(HH)/, asCodePoint),
    hexEscape(/u(H{4})/, asCodePoint),
    hexEscape(/u\{(H+)\}/, asCodePoint),
    octalEscape(asCodePoint, /([0-3][0-7]{0,2}|[4-7][0-7]?)/y),
    { pattern: /([\u2028\u2029])/y, read: () => '' },
  ],
  others: 'dropped',
  continuesLines: 'plainly',
  spell: spellUnits,
};

const characterClass = mode('string', () => [skip(/\\[^]/), leave(/\]/)], { endsWithLine: true });

const regex: Form = {
  name: 'a regular expression',
  open: '/',
  close: '/',
  closer: '/[a-z]*',
  escapes: { short: 'fnrtv\\/^$.*+?()[]{}|', others: 'ordinary', spell: spellUnits },
  special: /[/^$.*+?()[\]{}|]/,
  isFixed: true,
  rules: [enter(/\[/, () => characterClass)],
};

const regexLiteral: Rule = {
  pattern: /\//,
  act(lexer) {
    if (!lexer.followsValue()) lexer.enter(modeOf(regex));
  },
};

const BEFORE_OPERAND =
  /^(?:return|typeof|instanceof|in|of|new|delete|void|throw|case|do|else|yield|await|default)$/;
const MAX_CONDITION_LENGTH = 200;

function closesCondition(line: string, last: number): boolean {
  for (let i = last, depth = 0; i >= Math.max(0, last - MAX_CONDITION_LENGTH); i--) {
    if (line[i] === ')') depth++;
    else if (line[i] === '(' && --depth === 0) {
      return /^(?:if|while|for)$/.test(wordEndingAt(line, line[i - 1] === ' ' ? i - 2 : i - 1));
    }
  }
  return false;
}

function endsValue(line: string, last: number): boolean {
  const character = line[last]!;
  if (character === ')') return !closesCondition(line, last);
  if (character === '+' || character === '-') return line[last - 1] === character;
  // TypeScript's `value!`, as against `return!`.
  if (character === '!') return /[\w)\]]/.test(line[last - 1] ?? '') && endsValue(line, last - 1);
  if (character === '.') return line[last - 1] !== '.';
  const word = wordEndingAt(line, last);
  return word === '' ? character === ']' : !BEFORE_OPERAND.test(word);
}

function dialect(name: string, languages: string[], hasJsx: boolean): Dialect {
  const interpolation = hole(/\$\{/, '{}', () => code);
  const formOf = perDelimiter((open): Form => {
    if (!open.endsWith('`')) return { name: 'a string', open, close: open, escapes };
    const template = { open, close: '`', spansLines: true, rules: [interpolation] };
    return open === '`'
      ? { ...template, name: 'a template', escapes, special: /`|\$(?=\{)/ }
      : { ...template, name: 'a raw template', escapes: NO_ESCAPES };
  });
  const tagged: Form = { ...formOf('`'), name: 'a tagged template', isFixed: true };
  const taggedTemplate: Rule = {
    pattern: /`(?<=[\w$)]`)/,
    act: (lexer) => lexer.enter(modeOf(lexer.followsValue() ? tagged : formOf('`'))),
  };
  const code: Rule[] = [
    taggedTemplate,
    lineComment('//'),
    blockComment(),
    mark(/^#![^]*/, 'comment'),
    literal(/["'`]|\bString\.raw`/, formOf),
    regexLiteral,
    ...(hasJsx ? [jsxElement(() => code)] : []),
  ];
  return {
    name,
    languages,
    grammar: { root: mode('code', () => code), endsValue },
    comment: '//',
    formOf,
    styles: [
      { form: 'plain', quote: '"', cycles: true },
      { form: 'plain', quote: "'", cycles: true },
      { form: 'plain', quote: '`', cycles: true },
      { form: 'multiline', quote: '`' },
      { form: 'raw', quote: '`', open: 'String.raw`' },
    ],
    regexSpecial: /\//,
  };
}

export const javascript = dialect(
  'JavaScript',
  ['javascript', 'javascriptreact', 'typescriptreact'],
  true,
);

/** Without JSX, since `<T>value` is a cast there. */
export const typescript = dialect('TypeScript', ['typescript'], false);
