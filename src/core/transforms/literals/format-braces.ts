import { defineTransform } from '../declaration';
import { dialectOf } from '../../languages';
import { TextBuilder } from '../../text/text-builder';

/** `{0}`, `{1,-8}`, `{2:N2}`. */
const NUMBERED = /\{\d{1,9} ?(?:, ?-?\d{1,9} ?)?(?::[^{}\r\n]{0,99})?\}/;

/** In an interpolated string: `{name}`, `{items[0].Size():N2}`. */
const NAMED = /\{[A-Za-z_@][\w.?()[\]]{0,99}(?:, ?-?\d{1,9})?(?::[^{}\r\n]{0,99})?\}/;

function doubleBraces(text: string, placeholder: RegExp): string {
  const tokens = new RegExp(`\\{\\{|${placeholder.source}|\\{|\\}\\}?`, 'g');
  const result = new TextBuilder();
  let copied = 0;
  // How many single braces are open, and how many doubled ones within the last of them.
  let singles = 0;
  let doubled = 0;
  for (const { 0: token, index } of text.matchAll(tokens)) {
    if (token === '{{') doubled++;
    else if (token === '}}' && doubled > 0) doubled--;
    // In `{"a": {"b": 1}}` the two closers are single ones that happen to meet.
    else if (token.length === 1 || (token === '}}' && singles >= 2)) {
      singles = token === '{' ? singles + 1 : Math.max(0, singles - token.length);
      doubled = 0;
      result.copy(text, copied, index);
      result.add(token);
      copied = index;
    }
  }
  return result.toString() + text.slice(copied);
}

export const escapeFormatBraces = defineTransform({
  id: 'escapeFormatBraces',
  title: 'Escape Format Braces',
  description:
    'Doubles the braces of a format string that are not placeholders or doubled already.',
  synonyms: ['curly', 'string.Format', 'double braces', 'placeholder'],
  scope: 'literal-content',
  example: { input: '{ "id": {0} }', output: '{{ "id": {0} }}' },
  run(text, { language }, { literal }) {
    const usual = dialectOf(language).placeholder ?? NUMBERED;
    const interpolates = /[$f]/i.test(literal?.form.prefix ?? '');
    return doubleBraces(text, interpolates ? new RegExp(`${usual.source}|${NAMED.source}`) : usual);
  },
});
