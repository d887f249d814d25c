import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { mode } from '../lexer/grammar';
import { blockComment, enter, lineContinuation, literal, mark, skip } from '../lexer/token-rules';
import { codePointNamed } from '../../text/character-names';
import {
  asByte,
  asCodePoint,
  asScalar,
  type Escapes,
  hexEscape,
  isSurrogate,
  octalEscape,
  spellOctal,
  spellScalar,
  spellUtf8,
  unicodeEscapes,
} from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';

/** `\u` may not name a character below this, and `\x` never stops, which leaves octal. */
const FIRST_NAMEABLE = 0xa0;

function escapesOf(isWide: boolean): Escapes {
  const element = isWide ? asCodePoint : asByte;
  return {
    short: '0abefnrtv\\"\'?',
    unwritten: 'e',
    long: [
      hexEscape(/x(H+)/, element),
      hexEscape(/x\{(H+)\}/, element),
      octalEscape(element),
      octalEscape(element, /o\{([0-7]+)\}/y),
      ...unicodeEscapes(asScalar),
      hexEscape(/u\{(H+)\}/, asScalar),
      { pattern: /N\{([\w -]{1,99})\}/y, read: (name) => asScalar(codePointNamed(name) ?? NaN) },
    ],
    continuesLines: 'plainly',
    spell(codePoint) {
      if (isSurrogate(codePoint) || codePoint >= FIRST_NAMEABLE) return spellScalar(codePoint);
      return isWide ? spellOctal(codePoint) : spellUtf8(codePoint, spellOctal);
    },
  };
}

/** The second question mark of a trigraph gets a backslash. */
function protectTrigraphs(written: string): string {
  return written.replace(/\?(?=\?[-=/'()!<>])/g, '?\\');
}

/** Even in a raw string, GCC makes spaces of these between a backslash and the end of the line. */
const LOST_IN_RAW = /[\t\v\f](?<=(?:\\|\?\?\/) *.)(?=[ \t\v\f]*\n)/;

const narrowEscapes = escapesOf(false);
const wideEscapes = escapesOf(true);

const formOf = remembered((open): Form => {
  const [, prefix = '', raw, quote = '', delimiter = ''] = /^(u8|[uUL@])?(R)?(.)([^(]*)/.exec(
    open,
  )!;
  if (raw)
    return {
      name: 'a raw string',
      open,
      close: `)${delimiter}"`,
      prefix,
      spansLines: true,
      forbidden: LOST_IN_RAW,
    };
  const isWide = /^[uUL]$/.test(prefix);
  const shared = { open, close: quote, prefix, escapes: isWide ? wideEscapes : narrowEscapes };
  if (quote === '"') return { ...shared, name: 'a string', protect: protectTrigraphs };
  const character = !isWide ? 'byte' : prefix === 'u' ? 'unit' : 'code point';
  return { ...shared, name: 'a character literal', character };
});

function rawOpener(value: string): string {
  if (!value.includes(')"')) return 'R"(';
  const taken = new Set(value.match(/\)x\d{0,9}"/g));
  let delimiter = 'x';
  for (let number = 1; taken.has(`)${delimiter}"`); number++) delimiter = `x${number}`;
  return `R"${delimiter}(`;
}

const comment = mode('comment', () => [lineContinuation], { endsWithLine: true });

export const c: Dialect = {
  name: 'C',
  id: 'c',
  fences: 'h',
  files: '.c .i',
  linguist: ['C'],
  kind: 'code',
  names: NAMES.c,
  lexesCode: true,
  grammar: {
    root: mode('code', () => [
      enter(/\/\//, () => comment),
      blockComment(),
      mark(/(?<=#(?:error|warning|pragma mark)) [^]*/, 'comment'),
      mark(/<(?<=#include ?<)[^>]*/, 'string'),
      // In a number, a quote separates digits.
      skip(/\b\d[\w.]{0,99}'\w[\w.']*/),
      // Objective-C's string object.
      literal(/@(?:R"[^\s()\\]{0,16}\(|")/, formOf),
      literal(/\b(?:u8|[uUL])?R"[^\s()\\]{0,16}\(|(?:\b(?:u8|[uUL]))?["']/, formOf),
    ]),
  },
  comments: ['//', '/*…*/'],
  formOf,
  styles: [{ form: 'plain', quote: '"' }],
  characterQuote: "'",
  array: ['{ ', ', ', ' }'],
  joinsNeighbours: /^[\s\\]*$/,
};

export const cpp: Dialect = {
  ...c,
  name: 'C++',
  id: 'cpp',
  fences: 'c++ cc cxx hpp',
  files: '.cpp .cc .cxx .c++ .h .hpp .hh .hxx .inl .ino .ipp .tpp',
  linguist: ['C++'],
  names: NAMES.cpp,
  styles: [
    { form: 'plain', quote: '"', cycles: true },
    { form: 'raw', quote: '"', open: rawOpener, cycles: true },
    { form: 'multiline', quote: '"', open: rawOpener },
  ],
  placeholder: /\{\d{0,9}(?::(?:[^{}\n]|\{\d{0,9}\}){0,40})?\}/,
};

export const cuda: Dialect = {
  ...cpp,
  id: 'cuda-cpp',
  fences: 'cuda cu',
  files: '.cu .cuh',
  linguist: ['Cuda'],
};
