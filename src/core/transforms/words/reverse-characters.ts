import { graphemes } from '../../text/graphemes';
import { mapTrimmedLines } from '../../text/lines';
import { defineTransform } from '../declaration';

export const reverseCharacters = defineTransform({
  id: 'reverseCharacters',
  title: 'Reverse Characters',
  description: 'Writes each line backwards, keeping accents and emoji whole.',
  synonyms: ['reverse string', 'reverse text', 'flip', 'mirror', 'backwards'],
  scope: 'line',
  example: { input: 'noël 🇳🇴', output: '🇳🇴 lëon' },
  run: (text) => mapTrimmedLines(text, (line) => graphemes(line).reverse().join('')),
});
