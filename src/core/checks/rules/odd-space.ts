import { onFirstUse } from '../../text/on-first-use';
import { characterProblems, type Verdict } from './judging/character-problems';
import { judgeSpaces } from './judging/typography';
import type { Rule } from './rule';

const ODD_SPACE = /[\u1680\u2000-\u2006\u2008-\u200a\u205f\u3000]/g;
const SEPARATOR = /[\u2028\u2029]/g;
const IDEOGRAPHIC_SPACE = '\u3000';

/** Letters, punctuation and full-width forms, but not the Hangul fillers, which are unseen. */
const cjkPattern = onFirstUse(
  () =>
    /(?!\p{DI})[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Bopo}\u3001-\u303f\uff01-\uff9f]/u,
);

const BREAKS_LINE: Verdict = {
  remark: ' ends the line for some programs and not for others.',
  replacement: ' ',
};

export const oddSpace: Rule = {
  name: 'odd-space',
  explanation:
    'Thin, wide and other special spaces look like plain ones, but do not match them. A line or paragraph separator can end a comment where you see no line break.',
  severity: 'warning',
  suspects: new RegExp(`${ODD_SPACE.source}|${SEPARATOR.source}`),
  *find(line) {
    const isOutOfPlace = (offset: number): boolean =>
      line.text[offset] !== IDEOGRAPHIC_SPACE ||
      !line.holds(cjkPattern()) ||
      line.regionAt(offset).kind === 'code';
    for (const run of line.runsOf(ODD_SPACE, isOutOfPlace)) {
      yield* characterProblems(line, run, judgeSpaces(line, run, false));
    }
    for (const run of line.runsOf(SEPARATOR)) yield* characterProblems(line, run, BREAKS_LINE);
  },
};
