import { characterProblems } from './judging/character-problems';
import { judgeSpaces } from './judging/typography';
import type { Rule } from './rule';

const NO_BREAK_SPACE = /[\u00a0\u2007\u202f]/g;

export const noBreakSpace: Rule = {
  name: 'no-break-space',
  explanation:
    'A no-break space looks like a plain one, but compilers, shells and searches take it for another character. It usually comes from a web page or a slip on the keyboard.',
  severity: 'warning',
  suspects: NO_BREAK_SPACE,
  *find(line) {
    for (const run of line.runsOf(NO_BREAK_SPACE)) {
      yield* characterProblems(line, run, judgeSpaces(line, run, true));
    }
  },
};
