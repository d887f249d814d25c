import { counted } from '../../text/counted';
import { eachGrapheme, graphemes } from '../../text/graphemes';
import type { LineBreak } from '../../text/lines';
import { toNormalForm } from '../../text/normal-form';
import { quoted } from '../../text/quoted';
import { TransformError } from '../../text/transform-error';
import { defineTransform } from '../declaration';
import { nonEmptyString, required } from '../../options/option';
import { joinWithinLimit } from '../../text/within-limit';

export const translateCharacters = defineTransform({
  id: 'translateCharacters',
  title: 'Translate Characters',
  description: 'Swaps each character of one list for the one at the same place in another.',
  synonyms: ['tr', 'map characters', 'swap', 'substitute', 'cipher'],
  scope: 'line',
  options: {
    from: required(nonEmptyString('The characters to replace.')),
    to: required(nonEmptyString('What replaces each of them, in the same order.')),
  },
  example: { input: '1,234.50', options: { from: ',.', to: '.,' }, output: '1.234,50' },
  run: (text, { from, to }, { lineBreak }) =>
    joinWithinLimit(translate(text, buildTable(graphemes(from), graphemes(to), lineBreak))),
});

function* translate(text: string, table: Map<string, string>): Generator<string> {
  for (const character of eachGrapheme(text)) yield table.get(character) ?? character;
}

function buildTable(from: string[], to: string[], lineBreak: LineBreak): Map<string, string> {
  if (from.length !== to.length) {
    throw new TransformError(
      `"from" has ${counted(from.length, 'character')} and "to" has ${to.length}; they must have as many.`,
    );
  }
  const table = new Map<string, string>();
  for (const [index, source] of from.entries()) {
    const target = to[index] === '\n' ? lineBreak : to[index]!;
    if ((table.get(source) ?? target) !== target) {
      throw new TransformError(
        `${quoted(source)} is in "from" twice, with different replacements.`,
      );
    }
    table.set(source, target);
  }
  for (const [source, target] of [...table]) {
    for (const spelling of otherSpellings(source)) {
      if (!table.has(spelling)) table.set(spelling, target);
    }
  }
  return table;
}

/** What a person cannot tell from the character that they typed. */
function otherSpellings(character: string): string[] {
  if (character === '\n') return ['\r\n'];
  return [toNormalForm(character, 'NFC'), toNormalForm(character, 'NFD')];
}
