// Perl's literals, in a file with `use utf8`.
import { codePointNamed } from '../../text/character-names';
import { remembered } from '../../text/remembered';
import { exactly, type TokenRule } from '../lexer/grammar';
import { NAME_PART } from '../lexer/names';
import { variable } from '../lexer/token-rules';
import { closerOf, delimitedBy } from '../literals/forms/delimiters';
import {
  asCodePoint,
  controlNamed,
  type Escapes,
  hex,
  hexEscape,
  isSurrogate,
  NO_ESCAPES,
  octalEscape,
} from '../literals/forms/escapes';
import type { Form } from '../literals/forms/form';
import { heredocBlock, orCloser } from '../literals/forms/heredoc';
import { closerMargin } from '../literals/forms/margins';

function escapesWith(delimiters: string): Escapes {
  return {
    short: `0abefnrt\\$@${delimiters.replace(/\w/g, '')}`,
    long: [
      hexEscape(/x\{ *([\da-fA-F_]+) *\}/, asCodePoint),
      hexEscape(/x(HH?)/, asCodePoint),
      hexEscape(/N\{U\+(H+)\}/, asCodePoint),
      { pattern: /N\{([\w -]{1,99})\}/y, read: (name) => asCodePoint(codePointNamed(name) ?? NaN) },
      octalEscape(asCodePoint),
      octalEscape(asCodePoint, /o\{([0-7]+)\}/y),
      { pattern: /c([?-[\]-_a-z])/y, read: controlNamed },
    ],
    others: 'dropped',
    spell: (codePoint) => (isSurrogate(codePoint) ? undefined : `\\x{${hex(codePoint, 2)}}`),
  };
}

const LETTERS = `${NAME_PART}{1,255}`;

/**
 * Perl finds a string's end before it reads the code in it, so that code never holds a delimiter.
 * What is not plain ASCII between its brackets may be a key, and so counts as text.
 */
function interpolation(delimiters: string): TokenRule[] {
  const stops = Array.from(delimiters, (delimiter) => `(?!${exactly(delimiter)})`).join('');
  const plain = `${stops}[ -Z^-z|~]|\\\\[ -~]`;
  const around = (inner: string): string => `\\[(?:${inner}){0,200}\\]|\\{(?:${inner}){0,200}\\}`;
  const brackets = around(`${plain}|${around(`${plain}|${around(plain)}`)}`);
  const name = `(?:::)?${LETTERS}(?:(?:::|${stops}')${LETTERS}){0,20}(?:::)?`;
  const subscripts = `(?:(?:->)?(?:${brackets}|${stops}[[{])){0,20}`;
  return [
    variable(`(?:\\$#?|@)\\\${0,9}(?:${name}|(?=\\{))${subscripts}`),
    variable(`\\$${stops}[ !-[\\]-z|~]|@${stops}[-+$]`),
    // These change the case of what follows, or quote it.
    variable(/\\[lLuUQEF]/),
  ];
}

function heredocForm(open: string): Form {
  const close = open.replace(/^<<~?(?:\\| *["'`])?|["'`]$/g, '');
  const isIndented = open[2] === '~';
  const block = isIndented
    ? heredocBlock(open, close, '[ \\t]*', closerMargin)
    : heredocBlock(open, close, '');
  if (/^<<~?\\|'$/.test(open)) return block;
  return {
    ...block,
    isFixed: open.endsWith('`'),
    escapes: escapesWith(''),
    special: orCloser('[$@]', close),
    rules: interpolation(''),
    chainsSubscripts: true,
  };
}

/** The operator that an opener starts with, where a bare delimiter stands for one. */
export function operatorOf(open: string): string {
  return /^[a-z]+(?=[^])/.exec(open)?.[0] ?? { "'": 'q', '"': 'qq', '`': 'qx' }[open] ?? 'm';
}

export const formOf = remembered((open): Form => {
  if (open.startsWith('<<')) return heredocForm(open);
  const operator = operatorOf(open);
  const expands = /^q[qx]$/.test(operator);
  const holes = expands ? interpolation(open.at(-1) + closerOf(open)) : [];
  const { close, delimiters, either, rules } = delimitedBy(open, holes);
  const shared = { open, close, spansLines: true, rules, isFixed: !/^qq?$/.test(operator) };
  if (expands) {
    const special = new RegExp(`[$@]|${either}`);
    const escapes = escapesWith(delimiters);
    return { ...shared, name: 'a string', escapes, special, chainsSubscripts: true };
  }
  if (/^qw?$/.test(operator)) {
    const escapes: Escapes = { short: `\\${delimiters.replace(/\w/g, '')}`, others: 'ordinary' };
    return { ...shared, name: 'a single-quoted string', escapes, special: new RegExp(either) };
  }
  const metacharacters = `^$@.*+?()[]{}|${delimiters.replace(/\w/g, '')}`;
  return {
    ...shared,
    name: 'a regular expression',
    closer: `${exactly(close)}[a-z]*`,
    escapes: { ...NO_ESCAPES, short: `fnrt\\${metacharacters}`, spell: escapesWith('').spell },
    special: new RegExp(`[$@^.*+?()[\\]{}|]|${either}`),
  };
});
