import { languageOf } from '../../../languages';
import { namesIn } from '../../../languages/language';
import { remembered } from '../../../text/remembered';
import type { Span } from '../../../text/edits';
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

const bomBesideKeyword = remembered((keywords) => {
  const keyword = `(?:${namesIn(keywords).join('|')})`;
  const after = String.raw`(?<=\b${keyword})\ufeff+[\w$]`;
  const before = String.raw`(?<=[\w$])\ufeff+${keyword}\b`;
  return new RegExp(`${after}|${before}`, 'y');
});

/** Fillers count as letters, so one that touches no other letter is a name of its own. */
const FILLER_AS_NAME = /(?<![\w$\x80-\uffff])[\u115f\u1160\u3164\uffa0]+(?![\w$\x80-\uffff])/y;

/** Whether taking out unseen characters leaves every value, and every token, as it looks. */
export function isSafeToRemove(line: Line, { start, end }: Span): boolean {
  const { kind, language } = line.regionAt(start);
  if (kind === 'string') return false;
  if (FUSING_PAIR.test(line.text.charAt(start - 1) + line.text.charAt(end))) return false;
  if (kind !== 'code') return true;
  const keywords = languageOf(language).keywordsPartedByBom;
  const partsWords = keywords !== undefined && line.matchesAt(bomBesideKeyword(keywords), start);
  return !partsWords && !line.matchesAt(FILLER_AS_NAME, start);
}
