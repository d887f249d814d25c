// What typing costs the live scan, in a small and a large file.
import { LiveScan } from '../../src/core/checks/scanning/live-scan';
import { printTable, time } from './measure';

const SLICE_MILLISECONDS = 8;
const BURSTS = 200;
const KEYS_PER_BURST = 10;

const CODE = [
  '/** Adds up the prices of an order. */',
  'export function total(order, rate) {',
  '  const label = "Order of the café: " + order.id;',
  '  return order.items.reduce((sum, item) => sum + item.price * rate, 0); // net',
  '}',
];
const FILES = { clean: CODE, 'a finding on every line': CODE.map((line) => `\u00a0${line}`) };

function open(pattern, bytes) {
  const repeats = Math.ceil(bytes / pattern.join('\n').length);
  const lines = Array.from({ length: repeats }, () => pattern).flat();
  const source = { lineCount: lines.length, lineAt: (line) => ({ text: lines[line] }) };
  return { lines, source, live: new LiveScan(source, { language: 'javascript' }) };
}

function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function inSlices(live) {
  const slices = [];
  while (!live.isDone) {
    const deadline = performance.now() + SLICE_MILLISECONDS;
    slices.push(timed(() => live.advance(() => performance.now() > deadline)));
  }
  return {
    'in all (ms)': slices.reduce((sum, slice) => sum + slice),
    'longest hold (ms)': Math.max(...slices),
  };
}

/** Types at the end of a line, and takes it back. The text is laid over the file's, not moved in it. */
function burst({ lines, source, live }, line, key) {
  let typed = [lines[line]];
  source.lineAt = (at) => ({
    text: at < line ? lines[at] : (typed[at - line] ?? lines[at - typed.length + 1]),
  });
  const edit = (first, last, text) => {
    source.lineCount = lines.length + typed.length - 1;
    return timed(() => {
      live.edit(first, last, text);
      live.advance(() => false);
    });
  };
  const costs = Array.from({ length: KEYS_PER_BURST }, () => {
    const last = line + typed.length - 1;
    typed = (typed.join('\n') + key).split('\n');
    return edit(last, last, key);
  });
  const last = line + typed.length - 1;
  typed = [lines[line]];
  edit(line, last, '');
  return costs;
}

/** Bursts at places all over each file. The files take turns, so that a busy machine slows both. */
function keystrokes(files, key) {
  const costs = files.map(() => []);
  for (let i = 0; i < BURSTS; i++) {
    files.forEach((file, index) => {
      const place = Math.floor((((i * 0.618) % 1) * file.lines.length) / CODE.length);
      costs[index].push(...burst(file, place * CODE.length + 3, key));
    });
  }
  return costs.map((all) => all.sort((one, other) => one - other));
}

const microseconds = (sorted, share) => 1000 * sorted[Math.floor(sorted.length * share)];
const typing = [];
const longer = [];
for (const [file, pattern] of Object.entries(FILES)) {
  const [small, large] = [open(pattern, 10_000), open(pattern, 10_000_000)];
  longer.push({ file, work: 'first scan', ...inSlices(large.live) });
  inSlices(small.live);

  for (const [name, key] of Object.entries({ letter: 'x', Enter: '\n' })) {
    const [inSmall, inLarge] = keystrokes([small, large], key);
    typing.push({
      file,
      key: name,
      '10 KB (µs)': microseconds(inSmall, 0.5),
      '10 MB (µs)': microseconds(inLarge, 0.5),
      ratio: microseconds(inLarge, 0.5) / microseconds(inSmall, 0.5),
      '10 MB, 99th percentile (µs)': microseconds(inLarge, 0.99),
    });
  }

  const listing = time(() => large.live.list(1000));
  longer.push({
    file,
    work: 'list up to 1,000 findings',
    'in all (ms)': listing,
    'longest hold (ms)': listing,
  });
  large.lines[0] = '`';
  large.live.edit(0, 0, '`');
  longer.push({ file, work: 'rescan after an opening backtick', ...inSlices(large.live) });
}
printTable('A keystroke in JavaScript: the median cost of its rescan', typing);
printTable('Longer work on 10 MB of JavaScript', longer);
