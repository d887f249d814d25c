import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import { mode } from '../lexer/grammar';
import { blockComment, lineComment, literal } from '../lexer/token-rules';
import {
  asByte,
  asciiAsByte,
  asScalar,
  hexEscape,
  octalEscape,
  spellScalar,
  unicodeEscapes,
} from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';

const formOf = remembered((open): Form => {
  if (open === '`') {
    return {
      name: 'a raw string',
      open,
      close: open,
      spansLines: true,
      forbidden: /\ufeff/,
      prepare: (content) => content.replaceAll('\r', ''),
    };
  }
  const isRune = open === "'";
  const element = isRune ? asScalar : asByte;
  return {
    name: isRune ? 'a rune literal' : 'a string',
    open,
    close: open,
    character: isRune ? 'code point' : undefined,
    escapes: {
      short: `abfnrtv\\${open}`,
      long: [
        hexEscape(/x(HH)/, element),
        octalEscape(element, /([0-3][0-7]{2})/y),
        ...unicodeEscapes(asScalar),
      ],
      spell: asciiAsByte(spellScalar),
    },
  };
});

export const go: Dialect = {
  name: 'Go',
  id: 'go',
  fences: 'golang',
  files: '.go',
  linguist: ['Go'],
  kind: 'code',
  names: NAMES.go,
  lexesCode: true,
  grammar: {
    root: mode('code', () => [lineComment('//'), blockComment(), literal(/["'`]/, formOf)]),
  },
  comments: ['//', '/*…*/'],
  formOf,
  styles: [
    { form: 'plain', quote: '"', cycles: true },
    { form: 'raw', quote: '`', cycles: true },
    { form: 'multiline', quote: '`' },
  ],
  characterQuote: "'",
  array: ['[]rune{', ', ', '}'],
};
