// CSS, and the preprocessors that add line comments and interpolation to it.
import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { mode, type TokenRule } from '../lexer/grammar';
import {
  blockComment,
  hole,
  lineComment,
  literal,
  mark,
  skip,
  variable,
} from '../lexer/token-rules';
import { asScalar, type Escapes, hex, hexEscape, isSurrogate } from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';
import { type Element, idInElement, inElement } from '../literals/forms/in-element';

const escapes: Escapes = {
  short: '\\"\'#',
  // One white space ends the number, and is no part of the value.
  long: [
    hexEscape(/(H{1,6})(?:\r\n|[ \t\n])?/, (number) => (number && asScalar(number)) || '\ufffd'),
  ],
  others: 'dropped',
  continuesLines: 'plainly',
  spell: (codePoint) =>
    codePoint === 0 || isSurrogate(codePoint) ? undefined : `\\${hex(codePoint, 1)} `,
};

interface Preprocessor {
  /** The character that would start interpolation. */
  special: RegExp;
  interpolation(code: () => TokenRule[]): TokenRule;
}

function dialect(
  name: string,
  preprocessor?: Preprocessor,
  element?: Element,
): Omit<Dialect, 'id'> {
  const formOf = remembered((open): Form => {
    const form: Form = {
      name: 'a string',
      open,
      close: open,
      escapes,
      wrapsLines: ['\\a \\', ''],
      special: preprocessor && new RegExp(`${open}|${preprocessor.special.source}`),
      rules: preprocessor && [preprocessor.interpolation(code)],
    };
    return inElement(form, element);
  });
  const code = (): TokenRule[] => [
    skip(/\\[^]/),
    blockComment(),
    mark(
      /\((?<=\b[uU][rR][lL]\()(?![ \t]*["'$@]|[-\w]{1,99}\()(?:[^"'()\\]|\\[^]){0,9999}/,
      'string',
    ),
    ...(preprocessor ? [lineComment('//')] : []),
    literal(/["']/, formOf),
  ];
  return {
    name,
    kind: 'code',
    names: NAMES.css,
    lexesCode: true,
    grammar: { root: mode('code', code) },
    comments: preprocessor ? ['//', '/*…*/'] : ['/*…*/'],
    formOf,
    // Outside a string, a backslash before a letter may belong to something else.
    looseForm: { name: 'text', open: '', close: '', escapes: { ...escapes, others: 'ordinary' } },
    styles: [
      { form: 'plain', quote: '"', cycles: true },
      { form: 'plain', quote: "'", cycles: true },
      { form: 'multiline', quote: '"' },
      { form: 'multiline', quote: "'" },
    ],
    concatenation: '',
  };
}

const SASS: Preprocessor = { special: /#(?=\{)/, interpolation: (code) => hole(/#\{/, '{}', code) };
const LESS: Preprocessor = {
  special: /[@$](?=\{)/,
  interpolation: () => variable(/[@$]\{[-\w]{1,99}\}/),
};

export const css: Dialect = {
  ...dialect('CSS'),
  id: 'css',
  aliases: 'postcss tailwindcss',
  files: '.css',
};
export const scss: Dialect = {
  ...dialect('SCSS', SASS),
  id: 'scss',
  files: '.scss',
  concatenation: '+',
};
export const less: Dialect = { ...dialect('Less', LESS), id: 'less', files: '.less' };

export const styleElements: readonly Dialect[] = [
  { ...dialect('CSS', undefined, 'style'), id: idInElement('css', 'style') },
  { ...dialect('SCSS', SASS, 'style'), id: idInElement('scss', 'style') },
  { ...dialect('Less', LESS, 'style'), id: idInElement('less', 'style') },
];
