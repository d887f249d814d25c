import type { Span } from '../text/edits';
import type { Line } from './line';

/** The two neighbours of a removed stretch, where together they would be something new. */
const FUSING_PAIR = new RegExp(
  [
    '[-!#$%&*+./:<=>?@^|~]{2}', // an operator, or the start or end of a comment
    String.raw`(["'\x60{}[\]])\1`, // a triple quote, a code fence, {{, ]]
    String.raw`[$#%@]\{|\{[-#%]|[-#%]\}|\$\(|\(\*|\*\)|\]>`,
    String.raw`\\.?`, // an escape or a continued line
    '[\ud800-\udbff][\udc00-\udfff]', // one character
    '[\udde6-\uddff]\ud83c', // a flag
  ]
    .map((pair) => `^(?:${pair})$`)
    .join('|'),
);

/** JavaScript reads U+FEFF as white space, so beside one of these it parts two words. */
const KEYWORD =
  'as|async|await|case|class|const|default|delete|do|else|export|extends|from|function|get|import|in|instanceof|interface|let|new|of|return|set|static|throw|type|typeof|var|void|yield';
const BOM_AFTER_KEYWORD = new RegExp(String.raw`(?<=\b(?:${KEYWORD}))\ufeff+[\w$]`, 'y');
const BOM_BEFORE_KEYWORD = new RegExp(String.raw`(?<=[\w$])\ufeff+(?:${KEYWORD})\b`, 'y');

/** Fillers count as letters, so one that touches no other letter is a name of its own. */
const FILLER_AS_NAME = /(?<![\w$\x80-\uffff])[\u115f\u1160\u3164\uffa0]+(?![\w$\x80-\uffff])/y;

/** Whether taking out unseen characters leaves every value, and every token, as it looks. */
export function isSafeToRemove(line: Line, { start, end }: Span): boolean {
  const { kind, language } = line.regionAt(start);
  if (kind === 'string') return false;
  if (FUSING_PAIR.test(line.text.charAt(start - 1) + line.text.charAt(end))) return false;
  if (kind !== 'code') return true;
  const partsWords =
    /^(?:java|type)script/.test(language) &&
    (line.matchesAt(BOM_AFTER_KEYWORD, start) || line.matchesAt(BOM_BEFORE_KEYWORD, start));
  return !partsWords && !line.matchesAt(FILLER_AS_NAME, start);
}
