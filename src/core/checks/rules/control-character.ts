import { characterProblems } from './judging/character-problems';
import type { Rule } from './rule';

const CONTROL = /[\0-\x08\v\x0e-\x1f\x7f-\x9f\p{Cs}\p{Noncharacter_Code_Point}]/gu;

export const controlCharacter: Rule = {
  name: 'control-character',
  explanation:
    'Control characters, lone surrogates and noncharacters are not text, and many parsers refuse them. They may be data, so they are never removed in bulk.',
  severity: 'warning',
  suspects: CONTROL,
  *find(line) {
    for (const run of line.runsOf(CONTROL)) {
      yield* characterProblems(line, run, { remark: ' is not printable text.', replacement: '' });
    }
  },
};
