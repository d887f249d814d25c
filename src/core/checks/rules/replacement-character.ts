import type { Rule } from './rule';

const REPLACEMENT_CHARACTER = /\ufffd/g;
const MESSAGE =
  'U+FFFD REPLACEMENT CHARACTER: text was lost here when it was decoded. Saving the file makes the loss permanent.';

export const replacementCharacter: Rule = {
  name: 'replacement-character',
  explanation:
    'A decoder writes U+FFFD for bytes that it cannot read. If the file was opened with the wrong encoding, reopen it with the right one before you save.',
  severity: 'warning',
  suspects: REPLACEMENT_CHARACTER,
  *find(line) {
    for (const { start, end } of line.runsOf(REPLACEMENT_CHARACTER)) {
      yield { start, end, message: MESSAGE };
    }
  },
};
