import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { type Mode, mode, type TokenRule } from '../lexer/grammar';
import type { Lexing } from '../lexer/grammar';
import { insideOf, enter, leave, literal, mark, skip } from '../lexer/token-rules';
import {
  asCodePoint,
  type Escapes,
  hexEscape,
  spellScalar,
  unicodeEscapes,
} from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';
import { REST_OF_LINE } from '../literals/forms/margins';

const escapes: Escapes = {
  short: '0abefnrtvN_LP\\"/ \t',
  unwritten: 'eN_LP \t',
  long: [hexEscape(/x(HH)/, asCodePoint), ...unicodeEscapes(asCodePoint)],
  continuesLines: 'trimming',
  spell: spellScalar,
};

/** What YAML calls unprintable, and what version 1.1 takes for a line break. */
const UNPRINTABLE = /[\0-\x08\v\f\x0e-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/;

/** Lines that are not indented further join with a space, or lose one line break between them. */
function fold(content: string): string {
  return content.replace(
    /(?<=\n)([^ \t\n][^\n]*)\n(?=(\n*)[^ \t\n])/g,
    (_, line: string, empty: string) => (empty ? line : `${line} `),
  );
}

/** `header` is `|` or `>` with its indicators. */
function blockScalar(header: string): Form {
  const chomp = (content: string): string => {
    let end = content.length;
    while (end > 1 && content[end - 1] === '\n') end--;
    if (header.includes('+')) return content;
    return content.slice(0, end) + (header.includes('-') || end === 1 ? '' : '\n');
  };
  const indicated = /\d/.exec(header)?.[0];
  return {
    name: 'a block scalar',
    open: header,
    close: '',
    closer: '[]',
    spansLines: true,
    // Its indentation counts from its key's, which a selection may not show.
    isFixed: indicated !== undefined,
    forbidden: header.startsWith('|') ? UNPRINTABLE : new RegExp(`\\n|${UNPRINTABLE.source}`),
    prepare: (content) => chomp(header.startsWith('|') ? content : fold(content)),
    layout: {
      opening: REST_OF_LINE,
      closerTakes: 'indentation',
      margin: (content) =>
        indicated
          ? ' '.repeat(Number(indicated))
          : ((/\n( *)[^ \r\n]/.exec(content) ?? /\n( +)/.exec(content))?.[1] ?? ''),
      newMargin: '  ',
    },
  };
}

const formOf = remembered((open): Form => {
  if (/^[|>]/.test(open)) return blockScalar(open);
  const layout = { trimsLines: true, folds: true };
  const shared = { open, close: open, spansLines: true, escapesLines: true, layout };
  return open === '"'
    ? { ...shared, name: 'a double-quoted string', escapes }
    : { ...shared, name: 'a single-quoted string', pairs: [["''", "'"]], forbidden: UNPRINTABLE };
});

const comment = mark(/#(?<![^ \t]#)[^]*/, 'comment');

/** The lines of a scalar that go on while they are indented more than its key or dash. */
const deeperLines = remembered((key) => {
  const indentation = parseInt(key);
  const end = indentation < 0 ? /^(?=(?:---|\.\.\.)(?!\S))/ : `^(?= {0,${indentation}}[^ \\t])`;
  const header = key.slice(key.indexOf(' ') + 1);
  if (header === 'plain') return mode('string', () => [leave(end), comment], { key });
  return insideOf(
    formOf(header),
    mode('string', () => [leave(end)], { key }),
  );
});

/** The column of the key or dash that the token is the value of. */
function ownerColumn({ line, start }: Lexing): number {
  const lead = /^(?:--- )?[ ?:-]*/.exec(line.slice(0, start))![0];
  if (lead.length < start) return lead.length;
  return lead.startsWith('---')
    ? -1
    : Math.max(lead.trimEnd().length - 1, lead.trim() ? 0 : start - 1);
}

/** An unquoted scalar, which ends where `ends` matches. A key of one word counts as code. */
function plainScalar(ends: RegExp, isInFlow: boolean): TokenRule {
  return {
    pattern: /[^ \t]/,
    act(lexer) {
      const { line, start } = lexer;
      ends.lastIndex = lexer.end;
      lexer.end = ends.exec(line)?.index ?? line.length;
      if (line[lexer.end] === ':' && !line.slice(start, lexer.end).includes(' ')) return;
      lexer.mark('string');
      if (!isInFlow && lexer.end === line.length) {
        lexer.enterAtLineEnd(deeperLines(`${ownerColumn(lexer)} plain`));
      }
    },
  };
}

const nodes: TokenRule[] = [
  comment,
  literal(/["']/, formOf),
  skip(/[&*!][^\s,[\]{}]*/),
  enter(/[[{]/, () => flow),
];

const flow: Mode = mode('code', () => [
  ...nodes,
  leave(/[\]}]/),
  skip(/[,:]/),
  plainScalar(/:(?![^ \t,\]}])|[ \t]#|[,[\]{}]/g, true),
]);

const block = mode('code', () => [
  // An odd space in the indentation, or right after a key or a dash, was meant as syntax.
  skip(
    /^(?:---|\.\.\.)(?!\S)|^%[^]*|^\s+|[-?:](?!\S)[^\S \t]*|[-\w.]{1,99}:[^\S \t](?<=^[\s-]{0,99}[-\w.]{1,99}:[^])/,
  ),
  ...nodes,
  {
    pattern: /[|>][-+\d]{0,2}(?=[ \t]*$|[ \t]+#)/,
    act: (lexer, header) => lexer.enterAtLineEnd(deeperLines(`${ownerColumn(lexer)} ${header}`)),
  },
  plainScalar(/:(?![^ \t])|[ \t]#/g, false),
]);

const ENTRY = /^ *(?:-(?: |$)|#)|:(?: |$)/;

export const yaml: Dialect = {
  name: 'YAML',
  id: 'yaml',
  aliases: 'dockercompose github-actions-workflow ansible',
  fences: 'yml',
  files: '.yaml .yml',
  linguist: ['YAML'],
  kind: 'code',
  names: NAMES.data,
  isData: true,
  holdsCommands: true,
  lexesCode: true,
  grammar: { root: block },
  comments: ['#'],
  // Any line but an entry may be the middle of a plain value, which a comment would cut.
  newComments: { above: (line) => (ENTRY.test(line) ? ['#'] : []), after: () => undefined },
  formOf,
  styles: [
    { form: 'plain', quote: '"', cycles: true },
    { form: 'raw', quote: "'", cycles: true },
    { form: 'multiline', quote: '', open: (value) => (value.endsWith('\n') ? '|' : '|-') },
  ],
};
