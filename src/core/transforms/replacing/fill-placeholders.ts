import { countGraphemes, graphemes } from '../../text/graphemes';
import { defineTransform } from '../declaration';
import { nonEmptyString, required, withDefault } from '../../options/option';
import { joinWithinLimit } from '../../text/within-limit';

export const fillPlaceholders = defineTransform({
  id: 'fillPlaceholders',
  title: 'Fill Placeholders',
  description: 'Replaces each placeholder with the next character of a text, which repeats.',
  synonyms: ['mask', 'template', 'pattern', 'asterisks', 'ASCII art'],
  scope: 'line',
  options: {
    fill: required(nonEmptyString('The characters to fill in, in order.')),
    placeholder: withDefault(nonEmptyString('The text that marks a place to fill.'), '*'),
  },
  example: { input: '(***) ***-****', options: { fill: '5550100199' }, output: '(555) 010-0199' },
  run: (text, { fill, placeholder }) => joinWithinLimit(filled(text, placeholder, graphemes(fill))),
});

function* filled(text: string, placeholder: string, fill: string[]): Generator<string> {
  let used = 0;
  for (const [index, piece] of text.split(placeholder).entries()) {
    // With a mark or a joiner after it, as in the keycap emoji, it is part of another character.
    if (index > 0) yield joins(placeholder, piece) ? placeholder : fill[used++ % fill.length]!;
    if (piece !== '') yield piece;
  }
}

function joins(placeholder: string, following: string): boolean {
  const next = following.slice(0, 2);
  return countGraphemes(placeholder + next) < countGraphemes(placeholder) + countGraphemes(next);
}
