import { canEncode, savedAs } from '../../charsets/code-pages';
import { characterProblems, type Verdict } from './judging/character-problems';
import type { Rule } from './rule';

const BEYOND_ASCII = /[^\0-\x7f]/gu;

export const unencodable: Rule = {
  name: 'unencodable',
  explanation:
    'The encoding of this file has no place for the character, so saving writes "?" or another character instead, without a warning. Save the file as UTF-8 to keep it.',
  severity: 'error',
  isIdle: ({ encoding }) => !encoding || encoding.id.startsWith('utf'),
  *find(line) {
    const encoding = line.options.encoding!;
    // Shift JIS stores "¥" as the byte of a backslash.
    const verdictOn = (character: string): Verdict => ({
      remark: ` cannot be stored in ${encoding.label}: saving turns it into "${savedAs(character, encoding)}".`,
    });
    const isLost = (offset: number): boolean => !canEncode(line.characterAt(offset), encoding);
    for (const run of line.runsOf(BEYOND_ASCII, isLost)) {
      yield* characterProblems(line, run, verdictOn);
    }
  },
};
