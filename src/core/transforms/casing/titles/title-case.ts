import { listMarkerAt } from '../../prose/sentences/list-markers';
import { defineProseTransform, editLines } from '../../prose';
import { choice, fromSetting, withDefault } from '../../../options/option';
import { isAllCapitals } from '../capitals';
import { type Letters, lettersOf } from '../letters';
import { applySpellings, preserve } from '../preserve';
import { respellWords } from '../words';
import { boundsOfTitle } from './bounds';
import { spellInTitle } from './spell';
import { TITLE_STYLES, type TitleStyle } from './styles';

const STYLE_NAMES = Object.keys(TITLE_STYLES) as (keyof typeof TITLE_STYLES)[];

export const titleCase = defineProseTransform({
  id: 'titleCase',
  title: 'Title Case',
  description: 'Capitalizes each line as a headline, by the rules of a style manual.',
  synonyms: [
    'headline',
    'heading',
    'capitalize words',
    'start case',
    'Chicago',
    'AP',
    'APA',
    'MLA',
  ],
  key: 't',
  scope: 'line',
  options: {
    style: fromSetting(
      'case.titleStyle',
      withDefault(
        choice('The style manual that Title Case follows.', [...STYLE_NAMES, 'every-word']),
        'chicago',
      ),
    ),
    preserve,
  },
  example: { input: 'it’s a NASA tale of the iPhone', output: 'It’s a NASA Tale of the iPhone' },
  run(prose, { locale, style, preserve: phrases }) {
    const letters = lettersOf(locale);
    const rules = style === 'every-word' ? undefined : TITLE_STYLES[style];
    const edits = editLines(prose, (line, masked) => recaseTitle(line, masked, rules, letters));
    return applySpellings(prose.after(edits), phrases, letters);
  },
});

function recaseTitle(
  line: string,
  maskedLine: string,
  style: TitleStyle | undefined,
  letters: Letters,
): string {
  const marker = listMarkerAt(line, 0, undefined);
  // "a." may as well be an initial.
  const start = marker && !/^a\./.test(line) ? marker.length : 0;
  const masked = maskedLine.slice(start);
  const title = {
    style,
    letters,
    amongCapitals: isAllCapitals(masked),
    bounds: boundsOfTitle(masked),
  };
  return (
    line.slice(0, start) +
    respellWords(line.slice(start), masked, (word) => spellInTitle(word, title))
  );
}
