// Its strings have no escapes. What cannot be typed is joined on, as in `"a" & vbTab & "b"`.
import { remembered } from '../../text/remembered';
import { exactly, mode, type TokenRule } from '../lexer/grammar';
import { formattedHole, literal, mark, skip } from '../lexer/token-rules';
import { xmlLiteral } from '../lexer/xml-literal';
import { asCodePoint, type Escapes, hex } from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';

/** The compiler takes curly and full-width quotes for the plain one. */
const QUOTES = '"\u201c\u201d\uff02';
const CONSTANTS = { vbLf: '\n', vbCr: '\r', vbTab: '\t', vbCrLf: '\r\n' };

/** `before` and `after` are what stands around code that joins the string. */
function spliced(
  before: string,
  after: string,
): Partial<Form> & Pick<Required<Form>, 'pairs' | 'rules'> {
  const call = `${before}ChrW(&H`;
  const argument = `([\\dA-F]{1,4})${exactly(`)${after}`)}`;
  const escapes: Escapes = {
    mark: call,
    isTransparent: true,
    short: '',
    long: [
      { pattern: new RegExp(argument, 'y'), read: (digits) => asCodePoint(parseInt(digits, 16)) },
    ],
    spell: (codePoint) =>
      String.fromCodePoint(codePoint).replace(
        /[^]/g,
        (unit) => `${call}${hex(unit.charCodeAt(0), 1).toUpperCase()})${after}`,
      ),
  };
  const constant = (name: string): string => before + name + after;
  return {
    escapes,
    pairs: Object.entries(CONSTANTS).map(([name, text]) => [constant(name), text]),
    rules: [skip(exactly(call) + argument.replace('(', '(?:'))],
    protect: (written) =>
      written.replaceAll(constant('vbCr') + constant('vbLf'), constant('vbCrLf')),
  };
}

const formOf = remembered((open): Form => {
  const prefix = open.slice(0, -1);
  const splices = prefix ? spliced('{', '}') : spliced('" & ', ' & "');
  const doubled = [...QUOTES].flatMap((one) =>
    [...QUOTES].map((other) => [one + other, '"'] as const),
  );
  const braces = prefix
    ? ([
        ['{{', '{'],
        ['}}', '}'],
      ] as const)
    : [];
  return {
    ...splices,
    name: 'a string',
    open,
    close: '"',
    closer: `[${QUOTES}]`,
    prefix,
    spansLines: true,
    keepsCr: true,
    pairs: [...doubled, ...braces, ...splices.pairs],
    special: new RegExp(`[${QUOTES}${prefix ? '\uff5b\uff5d' : ''}]`),
    rules: prefix ? [...splices.rules, formattedHole(/\{/, /\}/, code)] : splices.rules,
  };
});

function code(): TokenRule[] {
  return [
    mark(/(?:['\u2018\u2019]|\b[Rr][Ee][Mm]\b(?<!\.\w{3}))[^]*/, 'comment'),
    literal(`\\$?[${QUOTES}]`, formOf),
    xmlLiteral(/= ?|\bReturn /),
  ];
}

export const visualBasic: Dialect = {
  name: 'Visual Basic',
  id: 'vb',
  aliases: 'vba',
  fences: 'vbnet vbscript vbs',
  files: '.vb .vbs .bas .vba',
  linguist: ['Visual Basic .NET', 'VBScript'],
  kind: 'code',
  lexesCode: true,
  grammar: { root: mode('code', code) },
  comments: ["'"],
  newComments: { continuation: ' _' },
  formOf,
  styles: [
    { form: 'plain', quote: '"' },
    { form: 'raw', quote: '"' },
    { form: 'multiline', quote: '"' },
  ],
  array: ['{', ', ', '}'],
  concatenation: '&',
};
