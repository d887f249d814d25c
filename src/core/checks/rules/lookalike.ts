import { languageOf } from '../../languages/index';
import { ASCII_TWINS } from './judging/ascii-twins';
import { characterProblems } from './judging/character-problems';
import type { Rule } from './rule';

const LOOKALIKE = new RegExp(`[${[...ASCII_TWINS.keys()].join('')}]`, 'g');

export const lookalike: Rule = {
  name: 'lookalike',
  explanation:
    'Word processors and input methods replace quotes, dashes and other punctuation with characters that look the same, and that a compiler or shell does not accept.',
  severity: 'warning',
  suspects: LOOKALIKE,
  *find(line) {
    const isInKnownCode = (offset: number): boolean => {
      const { kind, language } = line.regionAt(offset);
      return kind === 'code' && languageOf(language).lexesCode === true;
    };
    for (const run of line.runsOf(LOOKALIKE, isInKnownCode)) {
      for (let start = run.start, end = start; start < run.end; start = end) {
        while (end < run.end && line.text[end] === line.text[start]) end++;
        const replacement = ASCII_TWINS.get(line.text[start]!)!;
        const remark = ` looks like ${replacement} but is another character.`;
        yield* characterProblems(line, { start, end }, { remark, replacement });
      }
    }
  },
};
