import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { mode, type TokenRule } from '../lexer/grammar';
import { NAME_PART } from '../lexer/names';
import {
  blockComment,
  hole,
  lineComment,
  literal,
  mark,
  skip,
  variable,
} from '../lexer/token-rules';
import { asScalar, type Escapes, hexEscape, spellBraced } from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';
import { REST_OF_LINE } from '../literals/forms/margins';

/** Curly quotes are real ones, and any of a kind closes what another opened. */
const SINGLE = "'\u2018\u2019\u201a\u201b";
const DOUBLE = '"\u201c\u201d\u201e';

/** Two quotes stand for the second. */
function doubled(quotes: string): [string, string][] {
  const pairs = [...quotes].flatMap((first) => [...quotes].map((second) => first + second));
  return [...pairs.filter(([first, second]) => first === second), ...pairs].map((pair) => [
    pair,
    pair[1]!,
  ]);
}

const escapes: Escapes = {
  mark: '`',
  short: `0abefnrtv\`$${DOUBLE}`,
  long: [hexEscape(/u\{(H{1,6})\}/, asScalar)],
  others: 'dropped',
  spell: (codePoint) => spellBraced(codePoint)?.replace('\\', '`'),
};

const BRACED_VARIABLE = /\$\{(?:[^`{}]|`[^]){1,255}\}/;
/** Any letter may be part of a name, and a colon ends a scope or a drive. */
const VARIABLE = `\\$(?:[$^]|(?:${NAME_PART}|\\?)(?:${NAME_PART}|\\?|:(?!:)){0,255})`;

const expanding = (): TokenRule[] => [
  hole(/\$\(/, '()', code),
  variable(BRACED_VARIABLE),
  variable(VARIABLE),
];

function hereString(open: string, quotes: string): Form {
  return {
    name: 'a here-string',
    open,
    close: `${open[1]}@`,
    closer: `^[${quotes}]@`,
    spansLines: true,
    keepsCr: true,
    layout: { opening: REST_OF_LINE, closerTakes: 'line break' },
  };
}

const formOf = remembered((open): Form => {
  const quotes = SINGLE.includes(open.at(-1)!) ? SINGLE : DOUBLE;
  if (open.startsWith('@')) {
    const block = hereString(open, quotes);
    if (quotes === SINGLE) return block;
    const special = new RegExp(`\\$|(?<![^\\n])[${DOUBLE}](?=@)`);
    return { ...block, escapes, special, rules: expanding() };
  }
  const shared = { open, close: open, closer: `[${quotes}]`, spansLines: true, keepsCr: true };
  const special = new RegExp(`[${quotes === DOUBLE ? '$' : ''}${quotes}]`);
  if (quotes === SINGLE)
    return { ...shared, name: 'a single-quoted string', pairs: doubled(SINGLE), special };
  // A quote is read either way, and written with a backtick.
  const pairs = [['`"', '"'] as const, ...doubled(DOUBLE)];
  return { ...shared, name: 'a string', escapes, pairs, special, rules: expanding() };
});

function code(): TokenRule[] {
  return [
    skip(/`[^]/),
    mark(BRACED_VARIABLE, 'string'),
    blockComment('<#', '#>'),
    // Within a bare word, such as an address, it starts no comment.
    skip(/#(?<=[\w./\\]#)(?<!\$\w{1,99}#)/),
    lineComment('#'),
    mark(/(?<=\s--%)\s[^|]*/, 'string'),
    literal(`@[${SINGLE}${DOUBLE}](?=\\s*$)|[${SINGLE}${DOUBLE}]`, formOf),
  ];
}

export const powershell: Dialect = {
  name: 'PowerShell',
  id: 'powershell',
  fences: 'ps ps1 pwsh posh',
  files: '.ps1 .psm1 .psd1',
  linguist: ['PowerShell'],
  kind: 'code',
  names: NAMES.powershell,
  lexesCode: true,
  grammar: { root: mode('code', code) },
  comments: ['#', '<#…#>'],
  newComments: { continuation: '`' },
  formOf,
  styles: [
    { form: 'plain', quote: '"', cycles: true },
    { form: 'plain', quote: "'", cycles: true },
    { form: 'raw', quote: "'" },
    { form: 'multiline', quote: '"', open: '@"' },
    { form: 'multiline', quote: "'", open: "@'" },
  ],
  array: ['@(', ', ', ')'],
  // A command takes each as an argument, and a comma binds more tightly.
  bindsLiteral: /[\w,\]"'](?<!\breturn|\bthrow)[ \t]*$/,
};
