import { applyEdits, type Edit } from '../../text/edits';
import { eachGrapheme } from '../../text/graphemes';
import { findWords } from '../../text/words';
import { defineTransform } from '../declaration';
import { integer, listOf, required } from '../../options/option';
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
    const last = positions.reduce((one, other) => Math.max(one, other), 0);
    function* edits(): Generator<Edit> {
      for (const word of findWords(text)) {
        let end = word.start;
        let position = 0;
        for (const character of eachGrapheme(text.slice(word.start, word.end))) {
          if (++position > last) break;
          const start = end;
          end += character.length;
          if (chosen.has(position))
            yield { start, end, text: position === 1 ? raise(character) : upper(character) };
        }
      }
    }
    return applyEdits(text, edits());
  },
});
