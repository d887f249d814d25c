// Title Case beside the package title-case, and the capitals of sentences.
import { titleCase } from 'title-case';
import { transform } from '../../dist/core';
import { englishProse, scoreCapitals } from './english-prose';
import { printTable, race } from './measure';

const prose = englishProse();

const titles = prose.tuning
  .flatMap((paragraph) => paragraph.toLowerCase().match(/(?:\S+\s+){8}/g) ?? [])
  .map((words) => words.replace(/\s+/g, ' ').trim());
const allTitles = titles.join('\n');
printTable(
  `Title Case: ${titles.length} lines of eight words`,
  Object.entries({
    'One call for all lines': () => transform('titleCase', allTitles),
    'One call a line': () => titles.map((title) => transform('titleCase', title)),
  }).map(([calls, work]) => {
    const [ours, peer] = race([work, () => titles.map((title) => titleCase(title))]);
    return {
      Calls: calls,
      'Ours (ms)': ours,
      'title-case, a call a line (ms)': peer,
      Ratio: ours / peer,
    };
  }),
);

const capitalizers = {
  capitalizeSentences: (text) => transform('capitalizeSentences', text),
  'After every stop': (text) =>
    text.replace(/(?<=^|[.?!]["”')*_]*\s+["“(]?)[a-z]/g, (letter) => letter.toUpperCase()),
};
printTable(
  'Capitals restored in held-out English prose',
  [true, false].flatMap((lowersAll) =>
    Object.entries(capitalizers).map(([name, capitalize]) => {
      const { starts, wrong, missed } = scoreCapitals(prose['held-out'], capitalize, lowersAll);
      return {
        Lowered: lowersAll ? 'Every letter' : 'Sentence starts',
        Method: name,
        Starts: starts,
        Wrong: wrong.length,
        Missed: missed.length,
      };
    }),
  ),
);
