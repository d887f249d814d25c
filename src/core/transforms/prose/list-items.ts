// The items of a line that is a list, such as `width, height` or `f(a, [b, c])`.
import type { Span } from '../../text/edits';
import { isList } from './listed-names';

/** What may stand around all the items: brackets, a call, the bars of a table, a last stop. */
const FRAME = /^(?:[\w$.]{0,99}[([{]\s*|\|\s*)?/;
const TOKEN =
  /"(?:[^"\\]|\\.){0,999}"|(?<!\w)'[^']{0,999}'|[([{]|[)\]}]|,(?!\d{3}\b(?<=\d,\d{3}))|[;|](?!\|)(?<!\|\|)/g;
const LAST_JOINT = /^(?:and|or) | (?:and|or|&) /;

/** Undefined if the line is no list. It must have no white space at its ends. */
export function itemsOf(line: string): Span[] | undefined {
  const opener = FRAME.exec(line)![0].length;
  const items = (opener > 0 && splitFrom(line, opener)) || splitFrom(line, 0);
  if (!items || items.length < 2) return undefined;
  // The "and" of "red, green and blue" stays between the last two.
  const last = items.at(-1)!;
  const joint = line.includes('|') ? null : LAST_JOINT.exec(line.slice(last.start, last.end));
  if (joint && (joint.index > 0 || items.length > 2)) {
    const at = last.start + joint.index;
    if (joint.index > 0) items.splice(-1, 0, { start: last.start, end: at });
    last.start = at + joint[0].length;
  }
  const texts = items.map(({ start, end }) => line.slice(start, end).replace(/["'([{].*/, '…'));
  return texts.every((text) => !/\s/.test(text)) || isList(line, texts) ? items : undefined;
}

/** Undefined where the brackets do not pair up, or the frame closes before the line's end. */
function splitFrom(line: string, from: number): Span[] | undefined {
  const items: Span[] = [];
  const add = (start: number, end: number): void => {
    const item = line.slice(start, end);
    const lead = item.length - item.trimStart().length;
    if (lead < item.length) items.push({ start: start + lead, end: start + item.trimEnd().length });
  };
  let start = from;
  let depth = 0;
  let end = line.length - /[.!?:]?$/.exec(line.slice(-1))![0].length;
  for (const { 0: token, index } of line.slice(from).matchAll(TOKEN)) {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token) && --depth < 0) {
      if (from === 0 || !/^[,;.]?$/.test(line.slice(from + index + 1))) return undefined;
      end = from + index;
      break;
    } else if (depth === 0 && ',;|'.includes(token)) {
      add(start, from + index);
      start = from + index + 1;
    }
  }
  add(start, end);
  return depth === (from > 0 && line[0] !== '|' ? -1 : 0) ? items : undefined;
}
