// Where garbled text is there to be found: by code that replaces it, by a test, or by a reader.
import { onFirstUse } from '../../../text/on-first-use';
import type { Finding } from '../../finding';
import type { Line } from '../../rules/judging/line';
import { type Hazard, isRepair } from './hazard';

const NEARBY = 200;

const REPLACES_OR_TESTS =
  /(?:replace\w*|\bg?sub|strtr|assert\w*!?|expect) ?\(|\bassert |\bs[/|#]|\btr\//i;
const AFTER_QUOTE = /(?<=["'`])/y;
const AFTER_BORDER = /(?<=[/|] ?)/y;
const BORDER = / ?[/|]/y;
const ARROW = /[ \t]{0,40}(?:[-=]>|\u2192)/y;
const REST_OF_ROW = / {0,9}[=,;:\t] {0,9}[^\s,;]{0,8}$/y;
const IN_CHARACTER_CLASS = /(?<=\[[^\s[\]"']{0,200})[^\s[\]]{1,200}\]/y;
/** The bytes of other garbled letters are no word, so they continue one as letters do. */
const continuesWord = onFirstUse(() => /[\p{L}\p{N}]|[^\0-\x7f“”‘’«»]/u);

export const replacementTable: Hazard = (line, finding) => {
  if (!isRepair(finding)) return undefined;
  if (isEntry(line, finding) || isOperand(line, finding)) return 'the code looks for it';
  return standsBesideRepair(line, finding) ? 'it stands beside its own repair' : undefined;
};

/** One garbled character is a whole literal, a whole pattern or cell, or the key of a row. */
function isEntry(line: Line, { start, end, replacement = '' }: Finding): boolean {
  if (replacement.length > (replacement.codePointAt(0)! > 0xffff ? 2 : 1)) return false;
  return (
    (line.matchesAt(AFTER_QUOTE, start) && line.text[start - 1] === line.text[end]) ||
    (line.matchesAt(AFTER_BORDER, start) && line.matchesAt(BORDER, end)) ||
    line.matchesAt(ARROW, end) ||
    (start === 0 && line.matchesAt(REST_OF_ROW, end))
  );
}

function isOperand(line: Line, { start }: Finding): boolean {
  const { kind, isData } = line.languageAt(start);
  if (kind !== 'code' || isData) return false;
  const before = line.text.slice(Math.max(0, start - NEARBY), start);
  return REPLACES_OR_TESTS.test(before) || line.matchesAt(IN_CHARACTER_CLASS, start);
}

function standsBesideRepair(line: Line, { start, end, replacement = '' }: Finding): boolean {
  const repair = replacement.trim();
  if (repair.length > NEARBY || !/[^\0-\x7f]/.test(repair)) return false;
  const { text, surroundings } = line;
  const isInLineAt = (distance: number): boolean =>
    holdsWord(surroundings.lineAt(distance)?.slice(0, NEARBY) ?? '', repair);
  return (
    holdsWord(text.slice(Math.max(0, start - NEARBY), start), repair) ||
    holdsWord(text.slice(end, end + NEARBY), repair) ||
    isInLineAt(-1) ||
    isInLineAt(1)
  );
}

function holdsWord(text: string, word: string): boolean {
  const isEdge = (offset: number): boolean => !continuesWord().test(text.charAt(offset));
  for (let at = text.indexOf(word); at !== -1; at = text.indexOf(word, at + 1)) {
    if (isEdge(at - 1) && isEdge(at + word.length)) return true;
  }
  return false;
}
