import { languageOf } from '../../languages';
import { ASCII_TWINS } from './judging/ascii-twins';
import { characterProblems } from './judging/character-problems';
import { actsAsSyntax } from './judging/command-syntax';
import type { Line } from './judging/line';
import type { Rule } from './rule';

const LOOKALIKE = new RegExp(`[${[...ASCII_TWINS.keys()].join('')}]`, 'g');
/** Unlike a spread, it has no name after it. */
const OMISSION = /\u2026(?![\w$[])/y;

export const lookalike: Rule = {
  name: 'lookalike',
  explanation:
    'Word processors and input methods replace quotes, dashes and other punctuation with characters that look the same, and that a compiler or shell does not accept.',
  severity: 'warning',
  suspects: LOOKALIKE,
  isIdle: ({ language }) => languageOf(language).kind === 'prose',
  *find(line) {
    for (const run of line.runsOf(LOOKALIKE, (offset) => standsForSyntax(line, offset))) {
      for (let start = run.start, end = start; start < run.end; start = end) {
        while (end < run.end && line.text[end] === line.text[start]) end++;
        const replacement = ASCII_TWINS.get(line.text[start]!)!;
        const remark = ` looks like ${replacement} but is another character.`;
        yield* characterProblems(line, { start, end }, { remark, replacement });
      }
    }
  },
};

function standsForSyntax(line: Line, offset: number): boolean {
  const { lexesCode, holdsCommands } = line.languageAt(offset);
  if (!lexesCode || line.regionAt(offset).kind !== 'code')
    return holdsCommands === true && actsAsSyntax(line, offset);
  return !(line.surroundings.isExample() && line.matchesAt(OMISSION, offset));
}
