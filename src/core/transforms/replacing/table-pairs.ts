// Pairs from TSV, CSV and `from => to` lines. The first row decides which of them a list is.
import { excerpt } from '../../text/quoted';
import type { TransformError } from '../../text/transform-error';
import { findColumns, type ListedPair, refusalAt } from './listed-pairs';
import { hasStraySpace } from './stray-spaces';
import { ARROW, type Cell, isBlank, type Layout, readRows, type Row, unpadded } from './table-rows';

const SEPARATOR_NAMES: Record<string, string> = {
  [ARROW]: '"=>"',
  '\t': 'a tab',
  ',': 'a comma',
  ';': 'a semicolon',
  '|': 'a bar',
};
/** Excel's way to name the separator. */
const DECLARATION = /^"?sep=(=>|\\t|[\t,;|])"?[\t,;]*(?:\r\n?|\n|$)/i;
const MAX_TITLE_ROWS = 3;

/** A list as one separator cuts it. */
interface Table {
  separator: string;
  /** Without the title and the header. */
  rows: Row[];
  columns: [from: number, to: number];
  width: number;
}

export function readTablePairs(list: string): ListedPair[] {
  const declared = DECLARATION.exec(list);
  const start = declared?.[0].length ?? 0;
  const tables = (declared ? [declared[1]!.replace('\\t', '\t')] : likelySeparators(list))
    .map((separator) => readTable(list, start, separator))
    .sort((one, other) => firstMisfit(other) - firstMisfit(one));
  const [table, rival] = tables.filter((each) => firstMisfit(each) === Infinity);
  if (!table) throw misfitRefusal(list, tables[0]!);
  if (rival && table.rows[0]) {
    const ways = `${SEPARATOR_NAMES[table.separator]} or at ${SEPARATOR_NAMES[rival.separator]}`;
    const fix = `Add a first line such as "sep=${excerpt(rival.separator)}".`;
    throw refusalAt(list, table.rows[0].offset, `could be split at ${ways}. ${fix}`);
  }
  return pairsOf(table);
}

/** Commas and semicolons are common in text, so a tab or an arrow outside quotes outranks them. */
function likelySeparators(list: string): string[] {
  const firstRows = (separator: string): Row[] => {
    const rows: Row[] = [];
    for (const row of readRows(list, 0, { separator, multiline: true })) {
      if (rows.push(row) > MAX_TITLE_ROWS) break;
    }
    return rows.slice(Math.max(0, headerIndex(rows)));
  };
  const splitting = (separators: string[]): string[] =>
    separators.filter((separator) => {
      const cells = firstRows(separator)[0]?.cells ?? [];
      // In "=>,arrow" the arrow is the text to find.
      return cells.length > 1 && (separator !== ARROW || !isBlank(cells[0]!));
    });

  const isUnrivalled = (separator: string): boolean =>
    firstRows(separator)[0]!.cells.every(
      ({ text, quoting }) => quoting === 'quoted' || (quoting === 'bare' && !/\t|=>/.test(text)),
    );

  const weak = splitting([',', ';']);
  const strong = splitting([ARROW, '\t']);
  // Tabs before an arrow only line it up.
  if (strong.length === 2 && firstRows('\t')[0]!.cells.slice(1).some(startsWithArrow)) strong.pop();
  const ranks = [weak.filter(isUnrivalled), strong.filter(isUnrivalled), strong, weak, [ARROW]];
  return ranks.find((separators) => separators.length > 0)!;
}

function startsWithArrow({ text }: Cell): boolean {
  return text.trimStart().startsWith(ARROW);
}

/** Outside CSV a quote may be just a character, as in two lines that straighten “ and ”. */
function readTable(list: string, start: number, separator: string): Table {
  const read = (multiline: boolean): Table => tableOf(list, start, { separator, multiline });
  if (isCsv(separator)) return read(true);
  const plain = read(false);
  const opensCell = ({ text, quoting }: Cell): boolean =>
    quoting === 'broken' && text.trim() !== '"';
  if (firstMisfit(plain) === Infinity && !plain.rows.some(({ cells }) => cells.some(opensCell)))
    return plain;
  const spanning = read(true);
  return firstMisfit(spanning) >= firstMisfit(plain) ? spanning : plain;
}

function isCsv(separator: string): boolean {
  return separator !== ARROW && separator !== '\t';
}

function tableOf(list: string, start: number, layout: Layout): Table {
  const { separator } = layout;
  const rows = Array.from(readRows(list, start, layout));
  const index = headerIndex(rows);
  const names = rows[index]?.cells.map(({ text }) => text) ?? [];
  // "old => new" reads as a pair, and so does "old,new" with no rows below it.
  const mayBePair = separator === ARROW || index === rows.length - 1;
  if (index < 0 || (mayBePair && !names.some(saysFrom)))
    return { separator, rows, columns: [0, 1], width: 2 };
  const columns = findColumns(names)!;
  return { separator, rows: rows.slice(index + 1), columns, width: names.length };
}

/** The first row may be a header. One that says "from" and "to" may also stand below a title. */
function headerIndex(rows: Row[]): number {
  for (const [index, { cells }] of rows.slice(0, MAX_TITLE_ROWS + 1).entries()) {
    const names = cells.map(({ text }) => text);
    if (findColumns(names) && (index === 0 || names.some(saysFrom))) return index;
    if (!cells.slice(1).every(isBlank)) break;
  }
  return -1;
}

function saysFrom(name: string): boolean {
  return name.trim().toLowerCase() === 'from';
}

/** Where the first row that is no pair starts: Infinity if all are. */
function firstMisfit(table: Table): number {
  return table.rows.find((row) => troubleWith(row, table))?.offset ?? Infinity;
}

function troubleWith({ cells }: Row, { separator, columns, width }: Table): string | undefined {
  const name = SEPARATOR_NAMES[separator];
  if (isCsv(separator) && cells.some(({ quoting }) => quoting === 'broken'))
    return 'has a quote that does not close at the end of its cell. Write a quote in a cell as "".';
  if (cells.length <= Math.max(...columns))
    return `needs ${name} between the text to find and its replacement.`;
  if (separator === ARROW ? cells.length > 2 : !cells.slice(width).every(isBlank))
    return `has more than ${width} cells. Put a cell that holds ${name} in double quotes.`;
  return undefined;
}

function misfitRefusal(list: string, table: Table): TransformError {
  const row = table.rows.find((each) => troubleWith(each, table))!;
  const isUnsplit = table.rows.every(({ cells }) => cells.length === 1) && row === table.rows[0];
  const trouble = isUnsplit
    ? 'needs a tab, a comma, a semicolon or "=>" between the text to find and its replacement.'
    : troubleWith(row, table)!;
  return refusalAt(list, row.offset, trouble);
}

function pairsOf({ separator, rows, columns: [from, to] }: Table): ListedPair[] {
  const isPadded = separator === ARROW || (isCsv(separator) && isSpacedOut(rows));
  return rows.map(({ cells, offset }) => {
    const sides = isPadded ? cells.map(unpadded) : cells;
    const [found, put] = [sides[from]!, sides[to]!];
    return { from: found.text, to: put.text, offset, hasStraySpace: hasStraySpace(found, put) };
  });
}

/** Spaces in a CSV cell count, unless the list is typed with one after every separator. */
function isSpacedOut(rows: Row[]): boolean {
  const seconds = rows
    .map(({ cells }) => cells[1]!)
    .filter((cell) => cell.quoting === 'bare' && !isBlank(cell));
  return seconds.length > 0 && seconds.every(({ text }) => text.startsWith(' '));
}
