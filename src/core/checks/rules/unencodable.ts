import { canEncode } from '../../charsets/code-pages';
import { characterProblems } from './judging/character-problems';
import type { Rule } from './rule';

const BEYOND_ASCII = /[^\0-\x7f]/gu;

export const unencodable: Rule = {
  name: 'unencodable',
  explanation:
    'The encoding of this file has no place for the character, so saving writes "?" instead, without a warning. Save the file as UTF-8 to keep it.',
  severity: 'error',
  *find(line) {
    const { encoding } = line.options;
    if (!encoding || encoding.id.startsWith('utf')) return;
    const remark = ` cannot be stored in ${encoding.label}: saving turns it into "?".`;
    const isLost = (offset: number): boolean => !canEncode(line.characterAt(offset), encoding);
    for (const run of line.runsOf(BEYOND_ASCII, isLost)) {
      yield* characterProblems(line, run, { remark });
    }
  },
};
