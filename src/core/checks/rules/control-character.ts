import { characterProblems, type Verdict } from './judging/character-problems';
import { isRecordedOutput } from './judging/recorded-output';
import type { Rule } from './rule';

const CONTROL = /[\0-\x08\v\x0e-\x1f\x7f-\x9f\p{Cs}\p{Noncharacter_Code_Point}]/gu;
/** Colours, cursor moves, the switch back to ASCII, and both ends of a link or title. */
const TERMINAL_CODE = /\x1b(?:\[[0-?]{0,99}[A-Za-z]|\(B|\]\d|\\)|(?<=\x1b\]\d[^\x07]{0,999})\x07/y;

const UNPRINTABLE: Verdict = { remark: ' is not printable text.', replacement: '' };
/** Removing only the escape would leave the rest of the code as text. */
const STEERS_TERMINAL: Verdict = {
  remark:
    ' belongs to a terminal code, such as a colour. Strip Invalid Characters removes it whole.',
  severity: 'information',
};

export const controlCharacter: Rule = {
  name: 'control-character',
  explanation:
    'Control characters, lone surrogates and noncharacters are not text, and many parsers refuse them. They may be data, so they are never removed in bulk.',
  severity: 'warning',
  suspects: CONTROL,
  *find(line) {
    const isCode = (offset: number): boolean => line.matchesAt(TERMINAL_CODE, offset);
    const isWrong = (offset: number): boolean => !(isCode(offset) && isRecordedOutput(line));
    for (const run of line.runsOf(CONTROL, isWrong)) {
      const isInText = isCode(run.start) && line.languageAt(run.start).kind !== 'code';
      yield* characterProblems(line, run, isInText ? STEERS_TERMINAL : UNPRINTABLE);
    }
  },
};
