import { counted } from '../../text/counted';
import type { Span } from '../../text/edits';
import { quoted } from '../../text/quoted';
import {
  characterProblems,
  countCodePoints,
  nameOf,
  type Verdict,
} from './judging/character-problems';
import { hasJob } from './judging/invisible-jobs';
import type { Line } from './judging/line';
import { isSafeToRemove } from './judging/safe-removal';
import type { Problem, Rule } from './rule';

/** Unicode's default-ignorable code points less the direction controls, and five more blanks. */
const INVISIBLE =
  /[\u00ad\u034f\u061c\u115f\u1160\u17b4\u17b5\u180b-\u180f\u200b-\u200f\u2060-\u2065\u206a-\u206f\u2800\u3164\ufe00-\ufe0f\ufeff\uffa0\ufff0-\ufffc\u{1bca0}-\u{1bca3}\u{1d173}-\u{1d17a}\u{e0000}-\u{e0fff}]/gu;
const SOFT_HYPHEN = '\u00ad';
const BRAILLE_BLANK = '\u2800';

/** These spell out the units, since a long repeat of a class with the `u` flag overflows. */
const TAG = /\udb40[\udc00-\udc7f]/;
const SELECTORS_IN_A_ROW = /(?:[\ufe00-\ufe0f]|\udb40[\udd00-\uddef]){2}/;
const FIRST_TAG = 0xe0000;
const MAX_SHOWN_UNITS = 400;

/** It is as wide as a letter, so people use it for a space. */
const BLANK: Verdict = { remark: ' is invisible.', replacement: ' ' };
const HYPHENATION: Verdict = {
  remark: ' shows only where a line breaks, and may be deliberate.',
  replacement: '',
};

export const invisible: Rule = {
  name: 'invisible',
  explanation:
    'An invisible character makes two names or values that look the same differ, and a run of them can hide text. Those that a script or an emoji needs are not flagged.',
  severity: 'warning',
  suspects: INVISIBLE,
  *find(line) {
    for (const run of line.runsOf(INVISIBLE, (offset) => !hasJob(line, offset))) {
      yield* problemsOf(line, run);
    }
  },
};

function problemsOf(line: Line, run: Span): Problem[] {
  const text = line.text.slice(run.start, run.end);
  const safe = isSafeToRemove(line, run);
  const hiding = describeHiding(line, run, text);
  if (hiding) return [{ ...run, message: hiding, replacement: '', safe }];
  return characterProblems(line, run, (character) => {
    if (character === BRAILLE_BLANK) return BLANK;
    const mayHyphenate = character === SOFT_HYPHEN && line.regionAt(run.start).kind === 'text';
    return mayHyphenate ? HYPHENATION : { remark: ' is invisible.', replacement: '', safe };
  });
}

function describeHiding(line: Line, run: Span, text: string): string | undefined {
  const hasTags = TAG.test(text);
  if (!hasTags && !SELECTORS_IN_A_ROW.test(text)) return undefined;
  const count = countCodePoints(line, run);
  const name = count === 1 ? nameOf(text) : `A run of ${counted(count, 'invisible character')}`;
  if (!hasTags) return `${name} is made of variation selectors, which can hide data.`;
  const hidden = Array.from(text.slice(text.search(TAG)).slice(0, MAX_SHOWN_UNITS), untagged).join(
    '',
  );
  return hidden === '' ? `${name} is invisible.` : `${name} hides the text ${quoted(hidden)}.`;
}

/** Each tag mirrors a printable ASCII character. */
function untagged(character: string): string {
  const code = character.codePointAt(0)! - FIRST_TAG;
  return code >= 0x20 && code < 0x7f ? String.fromCharCode(code) : '';
}
