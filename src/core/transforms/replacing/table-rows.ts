// Cuts delimited text into cells. Unlike a CSV library it tells quoted cells from bare ones, whose
// spaces may be padding, and it reads `=>` lines by the same rules.

export const ARROW = '=>';

export interface Cell {
  text: string;
  /** "broken" starts with a quote that does not close at the end of the cell. */
  quoting: 'bare' | 'quoted' | 'broken';
}

export interface Row {
  cells: Cell[];
  offset: number;
}

export interface Layout {
  separator: string;
  /** Whether a quoted cell may hold line breaks. */
  multiline: boolean;
}

/** The rows from `start` on, without the empty ones and the comments. */
export function* readRows(text: string, start: number, layout: Layout): Generator<Row> {
  const { separator } = layout;
  // An arrow that was copied from a web page may stand between no-break spaces.
  const spelled = separator === ARROW ? '\u00a0=>\u00a0|=>' : `[${separator}]`;
  const cellEnd = new RegExp(`(${spelled})|\r\n?|\n|$`, 'g');
  for (let at = start; at < text.length;) {
    const row: Row = { cells: [], offset: at };
    for (let hasMore = true; hasMore;) {
      const opening = skipSpaces(at);
      const isOpened = text[opening] === '"';
      const closing = isOpened ? closingQuote(text, opening) : -1;
      const content = closing < 0 ? '' : text.slice(opening + 1, closing);
      const after = skipSpaces(closing + 1);
      const isQuoted =
        closing >= 0 &&
        (text.startsWith(separator, after) || /[\r\n]/.test(text[after] ?? '\n')) &&
        (layout.multiline || !/[\r\n]/.test(content));
      cellEnd.lastIndex = isQuoted ? after : at;
      const end = cellEnd.exec(text)!;
      row.cells.push(
        isQuoted
          ? { text: content.replaceAll('""', '"').replaceAll('\r\n', '\n'), quoting: 'quoted' }
          : { text: text.slice(at, end.index), quoting: isOpened ? 'broken' : 'bare' },
      );
      hasMore = end[1] !== undefined;
      at = end.index + end[0].length;
    }
    if (!row.cells.every(isBlank) && !isComment(row)) yield row;
  }

  function skipSpaces(from: number): number {
    let end = from;
    while (text[end] === ' ' || (text[end] === '\t' && separator === ARROW)) end++;
    return end;
  }
}

function closingQuote(text: string, opening: number): number {
  let quote = text.indexOf('"', opening + 1);
  while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
  return quote;
}

export function isBlank({ text, quoting }: Cell): boolean {
  return quoting === 'quoted' ? text === '' : !/[^ \t]/.test(text);
}

/** With a separator in it, a line that starts with "#" is a pair. */
function isComment({ cells }: Row): boolean {
  return cells.length === 1 && cells[0]!.text.startsWith('#');
}

/** Unlike `trim`, spares the no-break spaces that a list may well be about. */
export function unpadded(cell: Cell): Cell {
  const { text, quoting } = cell;
  if (quoting === 'quoted') return cell;
  let start = 0;
  let end = text.length;
  while (start < end && ' \t'.includes(text[start]!)) start++;
  while (start < end && ' \t'.includes(text[end - 1]!)) end--;
  return { text: text.slice(start, end), quoting };
}
