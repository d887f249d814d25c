import { defineTransform } from '../../transforms/declaration';
import { dialectOf } from '../dialects';
import { TextBuilder } from '../text-builder';

/** Special in every flavour. Escaping any more is an error in some, such as JavaScript's `u` mode. */
const SPECIAL = /[\\^$.*+?()[\]{}|]/;

export const escapeRegex = defineTransform({
  id: 'escapeRegex',
  title: 'Escape for Regular Expression',
  description: 'Makes the text match itself in a regular expression.',
  synonyms: ['regexp', 'pattern', 'quotemeta', 'quote'],
  scope: 'literal-content',
  example: { input: '1+1 (a.b)', output: '1\\+1 \\(a\\.b\\)' },
  run(text, { language }) {
    const special = new RegExp(
      `${SPECIAL.source}|${dialectOf(language).regexSpecial?.source ?? '[]'}`,
      'g',
    );
    const result = new TextBuilder();
    let copied = 0;
    while (special.test(text)) {
      result.add(text.slice(copied, (copied = special.lastIndex - 1)));
      result.add('\\');
    }
    return result.toString() + text.slice(copied);
  },
});
