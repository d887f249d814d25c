// The names of a text that is no code: each line is one, unless it lists several.
import type { Span } from '../../text/edits';
import { leadOf } from './line-lead';
import { eachLine } from './text-lines';

const ITEM = /[^,;|\t]+/g;
/** Such as `max_size`, `maxSize` and `max-size`. */
const COMPOUND = /[^\W_][_-]+[^\W_]|[a-z\d][A-Z]/;
/** In prose, hyphens join words too. */
const COMPOUND_IN_CODE = /[^\W_]_+[^\W_]|^[a-z][a-z\d]*[A-Z][a-z]|[a-z]{3}[A-Z][a-z]{2}/;
const CONJUNCTION = /^(?:and|or|but|so|then|not)\s/i;
const LONGEST_ITEM = 3;

/** In a `table`, each cell is a name. */
export function* findListedNames(text: string, isTable: boolean): Generator<Span> {
  for (const span of eachLine(text)) {
    const typed = text.slice(span.start, span.end).trimEnd();
    const lead = leadOf(typed);
    const line = typed.slice(lead.length, typed.length - lead.closerLength);
    const offset = span.start + lead.length;
    for (const { start, end } of namesInLine(line, isTable))
      if (start < end) yield { start: offset + start, end: offset + end };
  }
}

function namesInLine(line: string, isTable: boolean): Span[] {
  const items = piecesOf(line, ITEM);
  const texts = items.map(({ start, end }) => line.slice(start, end));
  if (isTable || isList(line, texts)) return items;
  const words = line.includes(' ') ? piecesOf(line, /[^\s:=>]+/g) : [];
  const isCompound = ({ start, end }: Span): boolean =>
    COMPOUND_IN_CODE.test(line.slice(start, end));
  if (words.length > 1 && words.every(isCompound)) return words;
  return /^(["'`]).*\1$/.test(line)
    ? [bare(line, 0, line.length)]
    : [{ start: 0, end: line.length }];
}

function piecesOf(line: string, pattern: RegExp): Span[] {
  return Array.from(line.matchAll(pattern), ({ 0: piece, index }) =>
    bare(line, index, index + piece.length),
  ).filter(({ start, end }) => start < end);
}

/** Without the white space, quotes and brackets around it. */
function bare(line: string, start: number, end: number): Span {
  while (start < end && /[\s"'`([{]/.test(line[start]!)) start++;
  const isOpened = /[([{]/.test(line.slice(start, end));
  while (start < end && (isOpened ? /[\s"'`]/ : /[\s"'`)\]}]/).test(line[end - 1]!)) end--;
  return { start, end };
}

/** "red, green, blue" and "first name, last name" are lists; "Hello, brave world!" is a phrase. */
export function isList(line: string, items: readonly string[]): boolean {
  // One item to a line, as in an enumeration.
  if (items.length === 1) return /[,;]$/.test(line) && items[0]!.split(' ').length < LONGEST_ITEM;
  if (/[|\t]/.test(line)) return true;
  if (/[.!?]$|\d,\d{3}\b/.test(line) || items.some((item) => CONJUNCTION.test(item))) return false;
  const lengths = items.map((item) => item.split(' ').length);
  if (lengths.some((length) => length > LONGEST_ITEM)) return false;
  if (items.length > 2 || line.endsWith(',') || !line.includes(' ')) return true;
  const areAlike =
    lengths[0] === lengths[1] && /^[A-Z]/.test(line) === /^[A-Z]/.test(items[1] ?? '');
  return (
    items.some((item) => COMPOUND.test(item) && !item.includes(' ')) ||
    (areAlike && lengths[0]! > 1)
  );
}
