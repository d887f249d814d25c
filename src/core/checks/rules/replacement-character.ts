import type { Rule } from './rule';

const REPLACEMENT_CHARACTER = /\ufffd/g;
const MESSAGE =
  'U+FFFD REPLACEMENT CHARACTER: text was lost here when it was decoded. Saving the file makes the loss permanent.';

const QUOTED_MESSAGE = 'U+FFFD REPLACEMENT CHARACTER is probably quoted here as a character.';
/** Alone between quotes, brackets, slashes or tags. */
const QUOTED =
  /(?<=(["'`/]))\ufffd\1|(?<=[([\u2018\u201c\u00ab\u300c]|<code>)\ufffd[)\]\u2019\u201d\u00bb\u300d<]/y;
const NAMED = /FFFD|\b65533\b|replacement.?char/i;
const ALONE = /(?<![A-Za-z\xc0-\uffff])\ufffd(?![A-Za-z\xc0-\uffff])/y;

export const replacementCharacter: Rule = {
  name: 'replacement-character',
  explanation:
    'A decoder writes U+FFFD for bytes that it cannot read. If the file was opened with the wrong encoding, reopen it with the right one before you save.',
  severity: 'warning',
  suspects: REPLACEMENT_CHARACTER,
  *find(line) {
    for (const { start, end } of line.runsOf(REPLACEMENT_CHARACTER)) {
      const isQuoted =
        line.matchesAt(QUOTED, start) || (line.matchesAt(ALONE, start) && line.holds(NAMED));
      yield isQuoted
        ? { start, end, message: QUOTED_MESSAGE, severity: 'information' }
        : { start, end, message: MESSAGE };
    }
  },
};
