import { onFirstUse } from '../../on-first-use';
import { asciiTwins } from '../ascii-twins';
import { characterProblems } from '../character-problems';
import { isSurelyCode } from '../typography';
import type { Rule } from './rule';

const lookalikePattern = onFirstUse(
  () => new RegExp(`[${[...asciiTwins().keys()].join('')}]`, 'g'),
);

export const lookalike: Rule = {
  name: 'lookalike',
  explanation:
    'Word processors and input methods replace quotes, dashes and other punctuation with characters that look the same, and that a compiler or shell does not accept.',
  severity: 'warning',
  *find(line) {
    for (const run of line.runsOf(lookalikePattern(), (offset) => isSurelyCode(line, offset))) {
      for (let start = run.start, end = start; start < run.end; start = end) {
        while (end < run.end && line.text[end] === line.text[start]) end++;
        const replacement = asciiTwins().get(line.text[start]!)!;
        const remark = ` looks like ${replacement} but is another character.`;
        yield* characterProblems(line, { start, end }, { remark, replacement });
      }
    }
  },
};
