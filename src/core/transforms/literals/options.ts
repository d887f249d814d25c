// What the transforms that write literals share.
import type { Context } from '../declaration';
import { choice, flag, fromSetting } from '../../options/option';
import type { Spelling } from '../../languages/literals/writing/spell';

export const quote = choice("The quote to use. By default, the language's usual one.", [
  '"',
  "'",
  '`',
]);

export const form = choice(
  'The kind of literal: with escapes, raw, or with its line breaks typed out.',
  ['plain', 'raw', 'multiline'],
);

export const ascii = fromSetting(
  'escape.ascii',
  flag('Write every character beyond ASCII as an escape.'),
);

export function spellingFor(
  { lineBreak, crlfAsLf, canHoldLoneCr }: Context,
  ascii = false,
): Spelling {
  return { ascii, lineBreak, crlfAsLf, canHoldLoneCr };
}
