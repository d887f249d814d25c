import { eachGrapheme } from '../../text/graphemes';
import { TransformError } from '../../text/transform-error';
import { defineTransform } from '../declaration';
import { checkResultLength } from '../../text/result-size';
import { dialectOf } from '../../languages';
import { stylesFor, writeInStyle } from './escape';
import { spellOctal, utf8Of } from '../../languages/literals/forms/escapes';
import { wholeLiteral } from '../../languages/literals/reading/find';
import type { Dialect, Form } from '../../languages/literals/forms/form';
import { spellingFor } from './options';
import { TextBuilder } from '../../text/text-builder';
import { exactValueOf } from '../../languages/literals/reading/value';
import { firstAccepted, showingUnseen } from '../../languages/literals/writing/write';

/** A whole literal stands for its value. */
function textOf(text: string, dialect: Dialect): string {
  const literal = wholeLiteral(text, dialect);
  if (!literal) return text;
  const value = exactValueOf(text, literal);
  if (value instanceof TransformError) throw value;
  const [hole] = literal.holes;
  if (hole)
    throw new TransformError('Interpolated code has no characters until it runs.', hole.start);
  return value.texts[0]!;
}

/** The elements for one code point, which may be too large for one character literal. */
function elementsOf(
  character: string,
  size: Form['character'],
  write: (text: string) => string,
): string[] {
  const codePoint = character.codePointAt(0)!;
  if (size === 'unit') return character.split('').map(write);
  if (size !== 'byte' || codePoint < 0x80 || !character.isWellFormed()) return [write(character)];
  return utf8Of(codePoint).map((byte) => `'${spellOctal(byte)}'`);
}

export const toCharArray = defineTransform({
  id: 'toCharArray',
  title: 'Convert to Character Array',
  description: "Writes the text as an array of character literals in the language's syntax.",
  synonyms: ['chars', 'runes', 'split into characters', 'list'],
  scope: 'literal',
  example: { input: "it's", options: { language: 'csharp' }, output: "{ 'i', 't', '\\'', 's' }" },
  run(text, { language }, context) {
    const dialect = dialectOf(language);
    const { characterQuote, array: [open, separator, close] = ['[', ', ', ']'] } = dialect;
    const size =
      characterQuote === undefined ? undefined : dialect.formOf(characterQuote).character;
    const styles = stylesFor(dialect, context, characterQuote);
    const spelling = spellingFor(context);
    const write = (character: string): string =>
      firstAccepted(showingUnseen(styles, dialect, character), (style) =>
        writeInStyle(character, style, dialect, spelling),
      );
    let value = textOf(text, dialect);
    if (context.crlfAsLf) value = value.replaceAll('\r\n', '\n');
    const known = new Map<string, string>();
    const elements = new TextBuilder();
    let length = 0;
    // Where elements are strings, one can hold a whole grapheme.
    for (const character of size ? value : eachGrapheme(value)) {
      if (!known.has(character))
        known.set(character, elementsOf(character, size, write).join(separator));
      const element = known.get(character)!;
      if (length > 0) elements.add(separator);
      elements.add(element);
      checkResultLength((length += element.length + separator.length));
    }
    return length === 0 ? open.trim() + close.trim() : open + elements.toString() + close;
  },
});
