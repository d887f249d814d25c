import { type Mode, mode, type TokenRule } from './grammar';
import { enter, leave } from './token-rules';

const element: Mode = mode('string', () => [
  enter(/<[A-Za-z_]/, () => element),
  leave(/\/>|<\/[^<>]{0,200}>/),
]);

/** An element that is written in code, where `before` matches. The code in it counts as data too. */
export function xmlLiteral(before: RegExp): TokenRule {
  return enter(`<(?<=(?:${before.source})<)[A-Za-z_]`, () => element);
}
