import { defineTransform } from '../declaration';
import { dialectOf } from '../../languages';
import { readContent } from '../../languages/literals/reading/read';
import { joinValue } from '../../languages/literals/reading/value';
import { TextBuilder } from '../../text/text-builder';
import { piecesOf } from '../../languages/literals/writing/seam';
import { spell } from '../../languages/literals/writing/spell';
import { spellingFor } from './options';

/** Special in every flavour. Escaping any more is an error in some, such as JavaScript's `u` mode. */
const SPECIAL = /[\\^$.*+?()[\]{}|]/;

function escapePattern(text: string, alsoSpecial?: RegExp): string {
  const special = new RegExp(
    alsoSpecial ? `${SPECIAL.source}|${alsoSpecial.source}` : SPECIAL,
    'g',
  );
  const result = new TextBuilder();
  let copied = 0;
  while (special.test(text)) {
    result.copy(text, copied, (copied = special.lastIndex - 1));
    result.add('\\');
  }
  return result.toString() + text.slice(copied);
}

export const escapeRegex = defineTransform({
  id: 'escapeRegex',
  title: 'Escape for Regular Expression',
  description: 'Makes the text match itself in a regular expression.',
  synonyms: ['regexp', 'pattern', 'quotemeta', 'quote'],
  scope: 'literal-content',
  example: { input: '1+1 (a.b)', output: '1\\+1 \\(a\\.b\\)' },
  run(text, { language }, context) {
    const { regexSpecial } = dialectOf(language);
    const { form, seam } = context.literal ?? {};
    if (!form || form.isFixed) return escapePattern(text, regexSpecial);
    // In a string the pattern is the value, whose backslashes may need escapes of their own.
    const spelling = {
      ...spellingFor(context),
      crlfAsLf: text.includes('\r\n'),
      keepsLines: text.includes('\n'),
    };
    const { texts, holes } = piecesOf(text, seam);
    const escaped = texts.map((typed) =>
      spell(escapePattern(readContent(typed, form), regexSpecial), form, spelling),
    );
    return joinValue({ texts: escaped, holes });
  },
});
