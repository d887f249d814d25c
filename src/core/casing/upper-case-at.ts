import { applyEdits, type Edit } from '../text/edits';
import { graphemes } from '../text/graphemes';
import { findWords } from '../text/words';
import { defineTransform } from '../transforms/declaration';
import { integer, listOf, required } from '../transforms/options';
import { lettersOf } from './letters';

export const upperCaseAt = defineTransform({
  id: 'upperCaseAt',
  title: 'Upper Case at Positions',
  description: 'Raises the characters at the given positions of each word.',
  synonyms: ['nth letter', 'capitalize letter', 'index'],
  scope: 'word',
  options: {
    positions: required(listOf(integer('The positions in each word, counted from 1.', 1))),
  },
  example: { input: 'river bank', options: { positions: [1, 3] }, output: 'RiVer BaNk' },
  run(text, { locale, positions }) {
    const { raise, upper } = lettersOf(locale);
    const chosen = new Set(positions);
    const spell = (character: string, index: number): string =>
      !chosen.has(index + 1) ? character : index === 0 ? raise(character) : upper(character);
    function* edits(): Generator<Edit> {
      for (const { start, end } of findWords(text))
        yield { start, end, text: graphemes(text.slice(start, end)).map(spell).join('') };
    }
    return applyEdits(text, edits());
  },
});
