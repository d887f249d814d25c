import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { exactly, mode, type TokenRule } from '../lexer/grammar';
import { hole, lineComment, literal, mark } from '../lexer/token-rules';
import { closerOf } from '../literals/forms/delimiters';
import {
  asByte,
  asciiAsByte,
  asScalar,
  DIRECTION_CONTROL,
  type Escapes,
  hexEscape,
  NO_ESCAPES,
  spellBraced,
  spellScalar,
} from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';
import { closerMargin, REST_OF_LINE } from '../literals/forms/margins';

function escapesWith(closer: string): Escapes {
  return {
    short: `0abdefnrstv\\#${closer}`,
    unwritten: 'ds',
    long: [
      hexEscape(/x(HH)/, asByte),
      hexEscape(/u(H{4})/, asScalar),
      hexEscape(/u\{(H{1,6})\}/, asScalar),
    ],
    others: 'dropped',
    continuesLines: 'plainly',
    spell: asciiAsByte((codePoint) => (codePoint > 0xffff ? spellBraced : spellScalar)(codePoint)),
  };
}

function nameOf(sigil: string, close: string): string {
  if (sigil) return /^~r$/i.test(sigil) ? 'a regular expression' : `a ${sigil} sigil`;
  return close.startsWith("'") ? 'a charlist' : 'a string';
}

const formOf = remembered((open): Form => {
  const sigil = /^~\w+/.exec(open)?.[0] ?? '';
  const isHeredoc = open.length - sigil.length === 3;
  const close = isHeredoc ? open.slice(-3) : closerOf(open);
  const shared = {
    name: nameOf(sigil, close),
    open,
    close,
    closer: isHeredoc ? `${close}(?<=^[ \\t]*${close})` : undefined,
    spansLines: true,
    keepsCr: true,
    isFixed: !/^(?:"|~[sS]\W)/.test(open),
    isDistinct: !/^~[rR]/.test(open),
    layout: isHeredoc
      ? ({ opening: REST_OF_LINE, margin: closerMargin, closerTakes: 'indentation' } as const)
      : undefined,
  };
  if (/^~[A-Z]/.test(open)) {
    // Releases differ on an escaped closer.
    const forbidden = new RegExp(`${exactly(close)}|${DIRECTION_CONTROL.source}`);
    return { ...shared, escapes: NO_ESCAPES, forbidden, pairs: [[`\\${close}`, close]] };
  }
  return {
    ...shared,
    escapes: escapesWith(close[0]!),
    special: new RegExp(`#(?=\\{)|(?=${exactly(close)})[^]`),
    rules: [hole(/#\{/, '{}', code)],
  };
});

function code(): TokenRule[] {
  return [
    mark(/\?(?<![\w\x80-\uffff]\?)\\?[^]/, 'string'),
    lineComment('#'),
    literal(/(?:~(?:[a-z]|[A-Z][A-Z\d]{0,20}))?(?:"""|'''|["'])/, formOf),
    literal(/~(?:[a-z]|[A-Z][A-Z\d]{0,20})[/|([{<]/, formOf),
  ];
}

export const elixir: Dialect = {
  name: 'Elixir',
  id: 'elixir',
  fences: 'ex exs',
  files: '.ex .exs',
  linguist: ['Elixir'],
  kind: 'code',
  names: NAMES.elixir,
  lexesCode: true,
  grammar: { root: mode('code', code) },
  comments: ['#'],
  formOf,
  styles: [
    { form: 'plain', quote: '"', cycles: true },
    {
      form: 'raw',
      quote: '"',
      open: (value) => `~S${[...`"(|/[{<'`].find((one) => !value.includes(closerOf(one))) ?? '"'}`,
      cycles: true,
    },
    { form: 'multiline', quote: '"', open: (value) => (value.endsWith('\n') ? '"""' : '"') },
  ],
  concatenation: '<>',
  regexSpecial: /\//,
};
