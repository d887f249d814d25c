import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { exactly, mode, type TokenRule } from '../lexer/grammar';
import { hole, lineComment, literal, mark, nestedComment } from '../lexer/token-rules';
import {
  asScalar,
  type Escapes,
  hexEscape,
  NO_ESCAPES,
  spellBraced,
} from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';
import { closerMargin, REST_OF_LINE } from '../literals/forms/margins';
import { longestRun } from '../literals/forms/runs';

/** In a raw string an escape takes the literal's hashes too. Those are only read. */
function escapesWith(hashes: string): Escapes {
  const short = '0nrt\\"\'';
  const long = [hexEscape(/u\{(H{1,8})\}/, asScalar)];
  return hashes
    ? { mark: `\\${hashes}`, short, unwritten: short, long }
    : { short, long, spell: spellBraced };
}

const formOf = remembered((open): Form => {
  const hashes = open.replace(/[^#]/g, '');
  const close = open.slice(hashes.length) + hashes;
  if (open.endsWith('/')) {
    const name = 'a regular expression';
    return { name, open, close, spansLines: true, escapes: NO_ESCAPES, isFixed: true };
  }
  const escapes = escapesWith(hashes);
  const shared = { open, close, escapes, rules: [hole(exactly(`\\${hashes}(`), '()', code)] };
  if (!open.endsWith('"""')) {
    return hashes
      ? { ...shared, name: 'a raw string', forbidden: /[\0-\t\v\f\x0e-\x1f\x7f]/ }
      : { ...shared, name: 'a string' };
  }
  const joint = { pattern: /([ \t]*)\r?\n/y, read: () => '' };
  return {
    ...shared,
    name: hashes ? 'a raw multi-line string' : 'a multi-line string',
    spansLines: true,
    escapes: { ...escapes, long: [...escapes.long!, joint] },
    special: /"(?="")/,
    forbidden: hashes ? /[\0-\x08\v\f\x0e-\x1f\x7f]/ : undefined,
    layout: { opening: REST_OF_LINE, margin: closerMargin, closerTakes: 'line break' },
  };
});

/** As the compiler tells it from a division: no operand before it, and no space inside its ends. */
const BARE_REGEX = /\/(?<![\w)\]}"!?>]\/)(?![ \t=])(?:[^/\\]|\\[^]){1,255}(?<![ \t])\/(?![/*])/;

function code(): TokenRule[] {
  return [
    lineComment('//'),
    nestedComment(),
    mark(/^#![^]*|`[^`]{1,255}`/, 'string'),
    literal(/(?:(?<!#)#{1,99})?(?:"""(?=[ \t]*$)|")|(?<!#)#{1,99}\//, formOf),
    mark(BARE_REGEX, 'string'),
  ];
}

function rawOpener(quotes: string): (value: string) => string {
  return (value) => '#'.repeat(Math.max(1, longestRun(value, /["\\]#*/g, 99))) + quotes;
}

export const swift: Dialect = {
  name: 'Swift',
  id: 'swift',
  files: '.swift',
  linguist: ['Swift'],
  kind: 'code',
  names: NAMES.swift,
  lexesCode: true,
  grammar: { root: mode('code', code) },
  comments: ['//', '/*…*/'],
  formOf,
  styles: [
    { form: 'plain', quote: '"', cycles: true },
    { form: 'raw', quote: '"', open: rawOpener('"'), cycles: true },
    { form: 'raw', quote: '"', open: rawOpener('"""') },
    { form: 'multiline', quote: '"', open: '"""', cycles: true },
  ],
};
