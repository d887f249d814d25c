import { applyEdits, type Edit } from '../../../text/edits';
import { listMarkerAt } from '../../prose/sentences/list-markers';
import { findProseLines, isMarkdown } from '../../prose/prose-lines';
import { maskVerbatim } from '../../prose/verbatim';
import { defineTransform } from '../../declaration';
import { choice, fromSetting, withDefault } from '../../../options/option';
import { isAllCapitals } from '../capitals';
import { type Letters, lettersOf } from '../letters';
import { applySpellings, preserve } from '../preserve';
import { respellWords } from '../words';
import { spellInTitle } from './spell';
import { TITLE_STYLES, type TitleStyle } from './styles';

const STYLE_NAMES = Object.keys(TITLE_STYLES) as (keyof typeof TITLE_STYLES)[];

export const titleCase = defineTransform({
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
  run(text, { language, locale, style, preserve: phrases }) {
    const letters = lettersOf(locale);
    const rules = style === 'every-word' ? undefined : TITLE_STYLES[style];
    const edits = titleEdits(text, language, (line) => recaseTitle(line, rules, letters));
    return applySpellings(applyEdits(text, edits), phrases, letters);
  },
});

function* titleEdits(
  text: string,
  language: string,
  recase: (line: string) => string,
): Generator<Edit> {
  // A line of code that is given as a title is one, whatever it looks like.
  for (const line of findProseLines(text, isMarkdown(language) ? language : 'plaintext')) {
    if (line)
      yield { start: line.start, end: line.end, text: recase(text.slice(line.start, line.end)) };
  }
}

function recaseTitle(line: string, style: TitleStyle | undefined, letters: Letters): string {
  const marker = listMarkerAt(line, 0, undefined);
  // "a." may as well be an initial.
  const start = marker && !/^a\./.test(line) ? marker.length : 0;
  const title = line.slice(start);
  const masked = maskVerbatim(title);
  const amongCapitals = isAllCapitals(masked);
  return (
    line.slice(0, start) +
    respellWords(title, masked, (word) => spellInTitle(word, style, amongCapitals, letters))
  );
}
