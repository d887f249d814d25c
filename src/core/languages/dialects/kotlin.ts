import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { mode, type TokenRule } from '../lexer/grammar';
import { NAME, NAME_START } from '../lexer/names';
import { hole, lineComment, literal, mark, nestedComment, variable } from '../lexer/token-rules';
import { asCodePoint, type Escapes, hexEscape, spellUnits } from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';

const escapes: Escapes = {
  short: 'bnrt\\"\'$',
  long: [hexEscape(/u(H{4})/, asCodePoint)],
  spell: spellUnits,
};

const QUOTED_NAME = '`[^`]{1,255}`';

const formOf = remembered((open): Form => {
  if (open === "'")
    return { name: 'a character literal', open, close: open, escapes, character: 'unit' };
  // As many dollar signs start a template as the literal has before it.
  const prefix = open.replaceAll('"', '');
  const dollars = prefix || '$';
  const start = `\\\${${dollars.length}}`;
  const rules = [hole(`${start}\\{`, '{}', code), variable(`${start}(?:${NAME}|${QUOTED_NAME})`)];
  const shared = { open, close: open.slice(prefix.length), prefix, rules };
  if (shared.close === '"') return { ...shared, name: 'a string', escapes, special: /["$]/ };
  return {
    ...shared,
    name: 'a raw string',
    closer: '"""(?!")',
    spansLines: true,
    pairs: [
      [`${dollars}{'$'}`, '$'],
      [`${dollars}{"$"}`, '$'],
      [`${dollars}{'"'}`, '"'],
      [`${dollars}{""}`, ''],
    ],
    seldomPaired: '$"',
    special: new RegExp(`\\$(?<=${start})(?=[{\`]|${NAME_START})|"(?="")`),
  };
});

function code(): TokenRule[] {
  return [
    lineComment('//'),
    nestedComment(),
    mark(/^#![^]*/, 'comment'),
    mark(QUOTED_NAME, 'string'),
    literal(/\${0,9}(?:"""|")|'/, formOf),
  ];
}

export const kotlin: Dialect = {
  name: 'Kotlin',
  id: 'kotlin',
  aliases: 'kotlinscript',
  fences: 'kt kts',
  files: '.kt .kts',
  linguist: ['Kotlin'],
  kind: 'code',
  names: NAMES.kotlin,
  lexesCode: true,
  grammar: { root: mode('code', code) },
  comments: ['//', '/*…*/'],
  formOf,
  styles: [
    { form: 'plain', quote: '"', cycles: true },
    { form: 'raw', quote: '"', open: '"""', cycles: true },
    { form: 'multiline', quote: '"', open: '"""' },
  ],
  characterQuote: "'",
  addsCharacters: true,
  array: ['charArrayOf(', ', ', ')'],
};
