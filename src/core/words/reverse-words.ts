import { mapTrimmedLines } from '../text/lines';
import { findWords } from '../text/words';
import { defineTransform } from '../transforms/declaration';
import { choice, withDefault } from '../transforms/options';

/** A no-break space binds its neighbours, as in "10 km", so it is part of a word. */
const SPACES = /([^\S\u00a0\u2007\u202f\ufeff]+)/;

export const reverseWords = defineTransform({
  id: 'reverseWords',
  title: 'Reverse Words',
  description: 'Reverses the words of each line, or the parts of a name that has no spaces.',
  synonyms: ['flip', 'backwards', 'word order', 'reverse domain'],
  key: 'r',
  scope: 'line',
  options: {
    by: withDefault(
      choice('Where to cut. With auto, at spaces if the line has any, else at punctuation.', [
        'auto',
        'space',
        'punctuation',
      ]),
      'auto',
    ),
  },
  example: { input: 'the tide comes in', output: 'in comes tide the' },
  run: (text, { by }) =>
    mapTrimmedLines(text, (line) => {
      const atSpaces = by === 'space' || (by === 'auto' && SPACES.test(line));
      return (atSpaces ? line.split(SPACES) : mirroredPieces(line)).reverse().join('');
    }),
});

function mirroredPieces(line: string): string[] {
  const pieces: string[] = [];
  let done = 0;
  for (const { start, end } of findWords(line)) {
    pieces.push(line.slice(done, start));
    for (const part of line.slice(start, end).split(/([_.,]+)/)) pieces.push(part);
    done = end;
  }
  pieces.push(line.slice(done));
  return pieces;
}
