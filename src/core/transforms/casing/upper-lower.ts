import { defineTransform } from '../declaration';
import { lettersOf } from './letters';

export const upperCase = defineTransform({
  id: 'upperCase',
  title: 'Upper Case',
  description: 'Raises every letter, by the rules of the locale.',
  synonyms: ['uppercase', 'capitals', 'all caps'],
  scope: 'word',
  example: { input: 'straße', output: 'STRASSE' },
  run: (text, { locale }) => lettersOf(locale).upper(text),
});

export const lowerCase = defineTransform({
  id: 'lowerCase',
  title: 'Lower Case',
  description: 'Lowers every letter, by the rules of the locale.',
  synonyms: ['lowercase', 'small letters'],
  scope: 'word',
  example: { input: 'ΟΔΟΣ', output: 'οδος' },
  run: (text, { locale }) => lettersOf(locale).lower(text),
});
