// How much text comes back that one legacy encoding wrote and another read. docs/mojibake.md gives the method.
import { blocksIn, garble } from '../../scripts/corpus/garble';
import { MIX_UPS } from './garble';
import { printTable } from './measure';
import { percent, repair, SHARE, SPLIT, withAllReplacements } from './only-mojibake';

const BLOCKS = 100 * SHARE;
const LINES_OF_A_BLOCK = 10;

function rowOf([actual, readAs]) {
  const isUsable = ([garbled]) => !garbled.includes('\ufffd');
  const blocks = blocksIn(actual, SPLIT, BLOCKS, LINES_OF_A_BLOCK)
    .map((lines) => lines.map((line) => [garble(line, actual, readAs), line]).filter(isUsable))
    .filter((pairs) => pairs.length > 1 && pairs.some(([garbled, line]) => garbled !== line));
  const joined = blocks.map((pairs) =>
    [0, 1].map((side) => pairs.map((pair) => pair[side]).join('\n')),
  );
  const lines = blocks.flat().filter(([garbled, line]) => garbled !== line);
  const share = (pairs, mend) =>
    percent(pairs.filter(([garbled, text]) => mend(garbled) === text).length, pairs.length);
  const amongNeighbours = blocks.flatMap((pairs, i) => {
    const mended = withAllReplacements(joined[i][0]).split('\n');
    return pairs.filter(([garbled, line], place) => garbled !== line && mended[place] === line);
  });
  return {
    'Mix-up': `${actual} read as ${readAs}`,
    Lines: lines.length,
    'Repair, a line (90)': share(lines, repair),
    'Repair, a block (98)': share(joined, repair),
    'scan, a line': share(lines, withAllReplacements),
    'scan, in a block': percent(amongNeighbours.length, lines.length),
  };
}

const rows = MIX_UPS.map(rowOf);
const meanOf = (column) =>
  (rows.reduce((sum, row) => sum + Number(row[column]), 0) / rows.length).toFixed(1);
const means = Object.fromEntries(Object.keys(rows[0]).map((column) => [column, meanOf(column)]));
printTable('Text that comes back exactly, % (scan should average 75)', [
  ...rows,
  { ...means, 'Mix-up': 'Mean' },
]);
