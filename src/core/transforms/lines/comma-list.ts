// When the lines of a list move, its commas stay: the item that ends up last gets none.
import { languageOf } from '../../languages';
import { type Part, partsReader } from './line-parts';
import { isBlank } from './rewrite-lines';

interface List {
  /** The lines, less the list's own punctuation. */
  items: string[];
  /** The lines for some of the items, given by their indexes in a new order. */
  write(order: number[]): string[];
}

/**
 * `choose` gets the lines without the list's commas, and gives the indexes of those to keep, in
 * their new order. Blank lines at either end stay there.
 */
export function rearrange(
  lines: string[],
  language: string,
  choose: (items: string[]) => number[],
): string[] {
  const start = lines.findIndex((line) => !isBlank(line));
  if (start < 0) return lines;
  const end = lines.findLastIndex((line) => !isBlank(line)) + 1;
  const { items, write } = listOf(lines.slice(start, end), language);
  return lines.slice(0, start).concat(write(choose(items)), lines.slice(end));
}

function listOf(lines: string[], language: string): List {
  const list = withTrailingCommas(lines, language) ?? withLeadingCommas(lines);
  if (list && !isTable(lines, language)) return list;
  return { items: lines, write: (order) => order.map((index) => lines[index]!) };
}

/** Each item ends in a comma, before any comment. The last may end in a semicolon, or in nothing. */
function withTrailingCommas(lines: string[], language: string): List | undefined {
  const partsOf = partsReader(language);
  const items: string[] = [];
  /** Where each item takes its comma. Blank lines and comments take none. */
  const ends: (number | undefined)[] = [];
  let lastMark = ',';
  for (const line of lines) {
    const end = endOfCode(line, partsOf(line));
    if (end === 0) {
      items.push(line);
      ends.push(undefined);
      continue;
    }
    if (lastMark !== ',') return undefined;
    lastMark = ',;'.includes(line[end - 1]!) ? line[end - 1]! : '';
    items.push(line.slice(0, end - lastMark.length) + line.slice(end));
    ends.push(end - lastMark.length);
  }
  return {
    items,
    write(order) {
      const last = order.findLast((index) => ends[index] !== undefined);
      return order.map((index) => {
        const [item, end] = [items[index]!, ends[index]];
        if (end === undefined) return item;
        return item.slice(0, end) + (index === last ? lastMark : ',') + item.slice(end);
      });
    },
  };
}

function endOfCode(line: string, parts: Part[]): number {
  const last = parts.findLast(
    ({ kind, start, end }) => kind !== 'comment' && !isBlank(line.slice(start, end)),
  );
  return last ? line.slice(0, last.end).trimEnd().length : 0;
}

/** Each item but the first starts with a comma, as is common in SQL. */
function withLeadingCommas(lines: string[]): List | undefined {
  if (!lines.every((line, index) => /^\s*,/.test(line) === index > 0)) return undefined;
  const leads = lines.map((line) => /^\s*,?\s*/.exec(line)![0]);
  const items = lines.map((line, index) => line.slice(leads[index]!.length));
  return { items, write: (order) => order.map((index, place) => leads[place]! + items[index]) };
}

/** In rows of values, a comma at either end stands beside an empty cell, and belongs to its row. */
function isTable(lines: string[], language: string): boolean {
  const { kind, lexesCode } = languageOf(language);
  if (kind === 'table') return true;
  if (lexesCode || lines.some((line) => /[[({]/.test(line))) return false;
  const cellsIn = (line: string): number => line.replace(/"[^"]*"/g, '').split(/,(?! )/).length;
  const cells = cellsIn(lines[0]!);
  return cells > 1 && lines.every((line) => cellsIn(line) === cells);
}
