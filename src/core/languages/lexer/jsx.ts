import { htmlAttribute } from '../literals/forms/attribute-value';
import { type Mode, mode, type TokenRule } from './grammar';
import { blockComment, bracketed, enter, leave, lineComment, literal, skip } from './token-rules';

/** After `<`: type parameters, as in `<T,>(x) => x`, `<T extends U>` and `<T>(x: T) => T`. */
const TYPE_PARAMETERS =
  /const |[\w$]{1,99}(?: ?[,=]| extends [^=]|>\((?:\) ?(?::|=>)|\.\.\.|[\w$]{1,99}\??:|$))/y;

/** The rule that opens a JSX element, where `code` is the language around and inside it. */
export function jsxElement(code: () => readonly TokenRule[]): TokenRule {
  const braces = bracketed('{}', code);
  const expression = enter(/\{/, () => braces);
  const typeArguments: Mode = mode('code', () => [
    skip(/=>/),
    enter(/</, () => typeArguments),
    leave(/>/),
    ...code(),
  ]);
  const closingTag = mode('code', () => [leave(/>/)]);
  const children: Mode = mode('text', () => [
    expression,
    { pattern: /<\//, act: (lexer) => lexer.become(closingTag) },
    enter(/</, () => openingTag),
  ]);
  const openingTag: Mode = mode('code', () => [
    lineComment('//'),
    blockComment(),
    literal(/["']/, htmlAttribute),
    expression,
    enter(/</, () => typeArguments),
    // No tag holds the last three, so this was none.
    leave(/\/>|[;(,]/),
    {
      pattern: />/,
      act(lexer) {
        lexer.mark('code');
        lexer.become(children);
      },
    },
  ]);
  return {
    pattern: /(?<!<)<(?=[A-Za-z_$>])/,
    act(lexer) {
      TYPE_PARAMETERS.lastIndex = lexer.end;
      if (!lexer.followsValue() && !TYPE_PARAMETERS.test(lexer.line)) lexer.enter(openingTag);
    },
  };
}
