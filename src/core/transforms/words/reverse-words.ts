import { onFirstUse } from '../../text/on-first-use';
import { mapTrimmedLines } from '../../text/lines';
import { defineTransform } from '../declaration';
import { choice, withDefault } from '../../options/option';

const BRACKET_PAIRS = '()[]{}<>«»‹›“”（）「」『』【】《》';

const punctuation = onFirstUse(() => {
  // The ">" of "->" or ">=" is part of an operator, not a bracket.
  const bracket = String.raw`[()[\]{}«»‹›“”（）「」『』【】《》]|(?<![-=])[<>](?![-=])`;
  const signs = String.raw`\p{P}\p{Sm}\p{Sc}^\x60\s`;
  const innerApostrophe = `(?<=[^${signs}])['’][^${signs}]`;
  // A sign with a mark, such as a keycap, is a picture.
  const sign = String.raw`(?!${bracket}|${innerApostrophe})[${signs}](?!\p{M})`;
  return new RegExp(String.raw`((?:${bracket})(?!\p{M})|(?:${sign}){1,256})`, 'u');
});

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
      const atSpaces = by === 'space' || (by === 'auto' && /\s/.test(line));
      const pieces = atSpaces ? line.split(/(\s+)/) : line.split(punctuation()).map(mirrored);
      return pieces.reverse().join('');
    }),
});

/** A bracket turns round, so that "f(x)" gives "(x)f". */
function mirrored(piece: string): string {
  const index = piece.length === 1 ? BRACKET_PAIRS.indexOf(piece) : -1;
  return index < 0 ? piece : BRACKET_PAIRS[index % 2 === 0 ? index + 1 : index - 1]!;
}
