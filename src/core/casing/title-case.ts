import { mapLines } from '../text/lines';
import { defineTransform } from '../transforms/declaration';
import { choice, fromSetting, listOf, nonEmptyString, withDefault } from '../transforms/options';
import { lettersOf } from './letters';

const MINOR = /^(?:an?|the|and|but|for|n?or|as|at|by|from|in|into|of|on|to|with)$/i;

export const titleCase = defineTransform({
  id: 'titleCase',
  title: 'Title Case',
  description: 'Capitalizes each line as a headline, by the rules of a style manual.',
  key: 't',
  scope: 'line',
  options: {
    style: fromSetting(
      'case.titleStyle',
      withDefault(
        choice('The style manual that Title Case follows.', [
          'chicago',
          'chicago17',
          'ap',
          'apa',
          'mla',
          'every-word',
        ]),
        'chicago',
      ),
    ),
    preserve: fromSetting(
      'case.preserve',
      withDefault(
        listOf(
          nonEmptyString(
            'Words and phrases that are always spelled as given, such as PhD or New York.',
          ),
        ),
        [],
      ),
    ),
  },
  example: { input: 'it’s a NASA tale of the iPhone', output: 'It’s a NASA Tale of the iPhone' },
  run(text, { locale, style }) {
    const { lower, raise, upper } = lettersOf(locale);
    return mapLines(text, (line) =>
      (line === upper(line) ? lower(line) : line).replace(/\S+/g, (word, start: number) => {
        if (/.\p{Lu}/u.test(word)) return word;
        const isInner = start > line.search(/\S/) && start + word.length < line.length;
        return isInner && style !== 'every-word' && MINOR.test(word) ? lower(word) : raise(word);
      }),
    );
  },
});
