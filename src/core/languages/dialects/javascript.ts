import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { mode, type TokenRule } from '../lexer/grammar';
import { jsxElement } from '../lexer/jsx';
import { wordEndingAt } from '../lexer/operands';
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
} from '../lexer/token-rules';
import {
  asCodePoint,
  type Escapes,
  hexEscape,
  NO_ESCAPES,
  octalEscape,
  spellUnits,
} from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';
import { type Element, idInElement, inElement } from '../literals/forms/in-element';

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

function regexLiteral(form: Form): TokenRule {
  return {
    pattern: /\//,
    act(lexer) {
      if (!lexer.followsValue()) lexer.enter(modeOf(form));
    },
  };
}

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

const KEYWORDS = `as async await case class const default delete do else export extends from function
  get import in instanceof interface let new of return set static throw type typeof var void yield`;

function dialect(name: string, hasJsx: boolean, element?: Element): Omit<Dialect, 'id'> {
  const interpolation = hole(/\$\{/, '{}', () => code);
  const formAlone = (open: string): Form => {
    if (!open.endsWith('`')) return { name: 'a string', open, close: open, escapes };
    const template = { open, close: '`', spansLines: true, rules: [interpolation] };
    return open === '`'
      ? { ...template, name: 'a template', escapes, special: /`|\$(?=\{)/ }
      : { ...template, name: 'a raw template', escapes: NO_ESCAPES };
  };
  const formOf = remembered((open) => inElement(formAlone(open), element));
  const tagged: Form = { ...formOf('`'), name: 'a tagged template', isFixed: true };
  const taggedTemplate: TokenRule = {
    pattern: /`(?<=[\w$)]`)/,
    act: (lexer) => lexer.enter(modeOf(lexer.followsValue() ? tagged : formOf('`'))),
  };
  const code: TokenRule[] = [
    taggedTemplate,
    lineComment('//'),
    blockComment(),
    mark(/^#![^]*/, 'comment'),
    literal(/["'`]|\bString\.raw`/, formOf),
    regexLiteral(inElement(regex, element)),
    ...(hasJsx ? [jsxElement(() => code)] : []),
  ];
  return {
    name,
    kind: 'code',
    names: NAMES.javascript,
    lexesCode: true,
    grammar: { root: mode('code', () => code), endsValue },
    comments: ['//', '/*…*/'],
    keywordsPartedByBom: KEYWORDS,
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

export const javascript: Dialect = {
  ...dialect('JavaScript', true),
  id: 'javascript',
  fences: 'js mjs cjs node',
  files: '.js .mjs .cjs',
  linguist: ['JavaScript'],
};

export const javascriptReact: Dialect = {
  ...javascript,
  id: 'javascriptreact',
  fences: 'jsx',
  files: '.jsx',
  linguist: [],
  newComments: {
    // Only between elements: in text, a line of its own would take the space between two words.
    above: (line, previous) =>
      /^[<{]/.test(line.trimStart()) || /[>}]$/.test(previous) ? ['//', '{/*…*/}'] : ['//'],
  },
};

/** Without JSX, since `<T>value` is a cast there. */
export const typescript: Dialect = {
  ...dialect('TypeScript', false),
  id: 'typescript',
  fences: 'ts mts cts',
  files: '.ts .mts .cts',
  linguist: ['TypeScript'],
};

export const typescriptReact: Dialect = {
  ...javascriptReact,
  id: 'typescriptreact',
  fences: 'tsx',
  files: '.tsx',
};

export const javascriptInScript: Dialect = {
  ...dialect('JavaScript', true, 'script'),
  id: idInElement('javascript', 'script'),
};

export const typescriptInScript: Dialect = {
  ...dialect('TypeScript', false, 'script'),
  id: idInElement('typescript', 'script'),
};
