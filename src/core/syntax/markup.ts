// HTML, XML and Vue: tags are code, attribute values are strings, and the rest is text.
import { javascript, typescript } from '../literals/dialects/javascript';
import { attributeValue } from '../literals/forms/attribute-value';
import { type Grammar, type Mode, mode, type Rule } from './grammar';
import { guessedGrammar, unknownGrammar } from './guess';
import { type LexerState, startOf } from './line-lexer';
import { blockComment, enclosed, enter, leave, literal } from './rules';

const attribute = literal(/["']/, attributeValue);
const tag = mode('code', () => [attribute, leave(/>|(?=<)/)]);

const markupRules = [
  blockComment('<!--', '-->'),
  enclosed('string', /<!\[CDATA\[/, /\]\]>/),
  enter(/<[/?!]?[A-Za-z_]/, () => tag),
];

function anyCase(word: string): string {
  return word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
}

/** An element whose content is another language, which an attribute may change. */
function embedding(
  name: string,
  usual: () => LexerState,
  others: [RegExp, () => LexerState][],
): Rule {
  const content = mode('code', () => [leave(`(?=</${anyCase(name)}\\b)`)]);
  const openingTag = (guest: () => LexerState): Mode =>
    mode('code', () => [
      ...choices,
      attribute,
      leave(/\/>/),
      { pattern: />/, act: (lexer) => lexer.become(content, guest()) },
    ]);
  const choices = others.map(([pattern, guest]): Rule => {
    const chosen = openingTag(guest);
    return { pattern, act: (lexer) => lexer.become(chosen) };
  });
  const usualTag = openingTag(usual);
  return enter(`<${anyCase(name)}(?![\\w-])`, () => usualTag);
}

const script = embedding('script', () => startOf(javascript.grammar, 'javascript'), [
  [/\blang=(?=["']?ts\b)/, () => startOf(typescript.grammar, 'typescript')],
  [/\btype=(?=["']?text\/(?!javascript|babel|jsx))/, () => startOf(unknownGrammar, 'plaintext')],
]);
const style = embedding('style', () => startOf(guessedGrammar('css'), 'css'), [
  [/\blang=(?=["']?(?:s[ac]ss|less))/, () => startOf(guessedGrammar('scss'), 'scss')],
]);

export const xml: Grammar = { root: mode('text', () => markupRules) };
export const html: Grammar = { root: mode('text', () => [script, style, ...markupRules]) };
