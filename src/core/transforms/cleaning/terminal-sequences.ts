// What a program writes to steer a terminal (ECMA-48), as found in logs and copied output.
import { replaceEach } from '../../text/replace-each';

const CONTROL_SEQUENCE = /\x1b\[[0-?]*[ -/]{0,4}[@-~]/;
/** Titles, links and pictures. One that is not closed on its line would take text with it. */
const CONTROL_STRING = /\x1b[\]PX^_k][^\x07\x1b\x9c\r\n]*(?:\x07|\x1b\\|\x9c)/;
/** The one-character openers are also bytes of garbled text, so they need a number after them. */
const EIGHT_BIT =
  /(?<![\xc2-\xf4])(?:\x9b\??\d[\d;:]*[A-Za-z]|\x9d\d+;[^\x07\x1b\x80-\x9f\r\n]*(?:\x07|\x1b\\|\x9c))/;
const CHARACTER_SET = /\x1b(?:[#$%(-/]{1,2}[0-~]| [FGLMN]\b)/;
/** A stray escape must not take the first letter of a word, so only those in use count there. */
const SINGLE_FUNCTION = /\x1b(?:[6-9<=>\\\]|}~DEMc]|[@-Z](?![a-z]))/;
const CUT_OFF = /\x1b\[[0-?]*/;
/** Manual pages print a letter twice for bold, and over a `_` for underlined. */
const OVERSTRIKE = /_\x08(?=[^\r\n])|([^\s\ud800-\udfff])\x08(?=\1)/;

const SEQUENCE = new RegExp(
  [CONTROL_SEQUENCE, CONTROL_STRING, EIGHT_BIT, CHARACTER_SET, SINGLE_FUNCTION, CUT_OFF, OVERSTRIKE]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** To the right or to another line: what follows is another word. */
const MOVES_CURSOR = /^(?:\x1b\[|\x9b)[\d;]*[ABCEFGHI`adef]$|^\x1b[DEM]$/;

/** Puts `gap` where the cursor moved, and nothing for the other sequences. */
export function withoutTerminalSequences(text: string, gap: string): string {
  if (!/[\x08\x1b\x9b\x9d]/.test(text)) return text;
  return replaceEach(text, SEQUENCE, (sequence) => (MOVES_CURSOR.test(sequence) ? gap : ''));
}
