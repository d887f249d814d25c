import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { mode } from '../lexer/grammar';
import { blockComment, lineComment, literal } from '../lexer/token-rules';
import {
  asCodePoint,
  type Escapes,
  hexEscape,
  octalEscape,
  spellOctal,
  spellUnits,
} from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';
import { leastMargin, REST_OF_LINE } from '../literals/forms/margins';

/** Java reads `\u` before all else, so these would act as if they were typed. */
const ACTS_EARLY = /[\n\r"'\\ \v\x1c-\x1f\d]/;
const EARLY_SPACE = /\\u(?:1680|200[0-689a]|202[89]|205f|3000)/.source;

const escapes: Escapes = {
  short: '0bfnrst\\"\'',
  long: [
    octalEscape(asCodePoint, /([0-3][0-7]{0,2}|[4-7][0-7]?)/y),
    hexEscape(/u+(H{4})/, asCodePoint),
  ],
  spell: (codePoint) =>
    codePoint < 0x80 && ACTS_EARLY.test(String.fromCharCode(codePoint))
      ? spellOctal(codePoint)
      : spellUnits(codePoint),
};

/** An early backslash starts an escape of its own, and an early digit lengthens an octal one. */
function readEarly(content: string): string {
  if (!/u00(?:5c|3[0-7])/i.test(content)) return content;
  return content.replace(/\\(?:\\|u+00(5[cC]|3[0-7]))/g, (escape, digits?: string) =>
    digits ? String.fromCharCode(parseInt(digits, 16)) : escape,
  );
}

/** After a lone high surrogate, javac 17 miscounts backslashes, and takes `\\u` for an escape. */
function protectBackslashes(written: string): string {
  return written.replace(/(\\ud[89ab][\da-f]{2})\\\\/g, '$1\\134');
}

/** A text block drops white space at the ends of its lines, also when it is written with `\u`. */
function protectSpace(written: string, newLine: string): string {
  const atLineEnd = new RegExp(`( |${EARLY_SPACE})(\\r?\\n)`, 'g');
  const kept = written.replace(atLineEnd, (_, space: string, lineBreak: string) =>
    space === ' ' ? `\\s${lineBreak}` : `${space}\\n\\${lineBreak}`,
  );
  // With the closer on a line of its own, nothing more is taken for indentation.
  const isExposed = new RegExp(`^ *${EARLY_SPACE}|${EARLY_SPACE}$`, 'm').test(kept);
  return isExposed && !kept.endsWith(newLine) ? `${kept}\\${newLine}` : kept;
}

const formOf = remembered((open): Form => {
  const shared = { open, close: open, escapes, prepare: readEarly, protect: protectBackslashes };
  if (open === "'") return { ...shared, name: 'a character literal', character: 'unit' };
  if (open === '"') return { ...shared, name: 'a string' };
  return {
    ...shared,
    name: 'a text block',
    spansLines: true,
    escapes: { ...escapes, continuesLines: 'plainly' },
    special: /"(?=""|$)/,
    layout: {
      opening: REST_OF_LINE,
      trimsLines: true,
      protect: protectSpace,
      margin: (content) => leastMargin(content, /\n([ \t]*)(?![ \t\r\n])/g),
    },
  };
});

export const java: Dialect = {
  name: 'Java',
  id: 'java',
  files: '.java',
  linguist: ['Java'],
  kind: 'code',
  names: NAMES.java,
  lexesCode: true,
  grammar: {
    root: mode('code', () => [lineComment('//'), blockComment(), literal(/"""|["']/, formOf)]),
  },
  comments: ['//', '/*…*/'],
  formOf,
  styles: [
    { form: 'plain', quote: '"', cycles: true },
    { form: 'multiline', quote: '"', open: '"""', cycles: true },
  ],
  characterQuote: "'",
  addsCharacters: true,
  array: ['{ ', ', ', ' }'],
};
