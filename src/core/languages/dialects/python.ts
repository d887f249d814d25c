import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { mode, type TokenRule } from '../lexer/grammar';
import { formattedHole, lineComment, lineContinuation, literal, skip } from '../lexer/token-rules';
import { codePointNamed } from '../../text/character-names';
import {
  asciiAsByte,
  asCodePoint,
  asLowByte,
  type Escapes,
  hexEscape,
  NO_ESCAPES,
  octalEscape,
  spellCodePoint,
  spellBytes,
  unicodeEscapes,
} from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';

const textEscapes: Escapes = {
  short: '0abfnrtv\\"\'',
  unwritten: '0',
  long: [
    hexEscape(/x(HH)/, asCodePoint),
    ...unicodeEscapes(asCodePoint),
    octalEscape(asCodePoint),
    { pattern: /N\{([\w -]{1,99})\}/y, read: (name) => asCodePoint(codePointNamed(name) ?? NaN) },
  ],
  others: 'lenient',
  continuesLines: 'plainly',
  spell: asciiAsByte(spellCodePoint),
};

const byteEscapes: Escapes = {
  ...textEscapes,
  long: [hexEscape(/x(HH)/, asLowByte), octalEscape(asLowByte)],
  spell: spellBytes,
};

// A backslash does not protect a brace.
const interpolation = [skip(/\\(?=[{}])/), formattedHole(/\{/, /\}/, () => code)];
const characterName = skip(/\\N\{[\w -]{1,99}\}/);

const formOf = remembered((open): Form => {
  const close = open.replace(/\w/g, '');
  const [isRaw, isBytes, hasHoles] = [/r/i, /b/i, /[ft]/i].map((letter) => letter.test(open));
  const spansLines = close.length === 3;
  return {
    name: isRaw ? 'a raw string' : 'a string',
    open,
    close,
    prefix: open.replace(/[ru"']/gi, ''),
    spansLines,
    isBytes,
    escapes: isRaw ? NO_ESCAPES : isBytes ? byteEscapes : textEscapes,
    special: spansLines ? new RegExp(`${close[0]}(?=${close.slice(1)}|$)`) : undefined,
    pairs: hasHoles
      ? [
          ['{{', '{'],
          ['}}', '}'],
        ]
      : [],
    rules: [isRaw ? lineContinuation : characterName, ...(hasHoles ? interpolation : [])],
  };
});

const code: TokenRule[] = [
  lineComment('#'),
  literal(/(?:\b(?:[rR][bBfFtT]?|[bBfFtT][rR]?|[uU]))?(?:"""|'''|["'])/, formOf),
];

export const python: Dialect = {
  name: 'Python',
  id: 'python',
  fences: 'py py3 python3',
  files: '.py .pyi .pyw',
  linguist: ['Python'],
  kind: 'code',
  names: NAMES.python,
  lexesCode: true,
  grammar: { root: mode('code', () => code) },
  comments: ['#'],
  formOf,
  styles: [
    { form: 'plain', quote: '"', cycles: true },
    { form: 'plain', quote: "'", cycles: true },
    { form: 'multiline', quote: '"', open: '"""' },
    { form: 'multiline', quote: "'", open: "'''" },
    { form: 'raw', quote: '"', open: 'r"' },
    { form: 'raw', quote: "'", open: "r'" },
    { form: 'raw', quote: '"', open: 'r"""' },
    { form: 'raw', quote: "'", open: "r'''" },
  ],
  joinsNeighbours: /^[\s\\]*$/,
  placeholder:
    /\{(?:\w{1,99}(?:\.\w{1,99}|\[\w{1,99}\]){0,9}=?)?(?:![rsa])?(?::(?:[^{}]?[<>=^])?(?:[-+ ]?(?:[z#,_.\d]|\{\w{0,99}\}){0,20}[a-zA-Z%]?|%[^{}\n]{1,40}))?\}/,
};
