// What the benchmarks share.

/** The median time of `work` in milliseconds, after one run that warms it up. */
export function time(work, runs = 5) {
  work();
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return times.sort((one, other) => one - other)[runs >> 1];
}

/** The median times of rivals that take turns, so that a slow spell of the machine hits them all. */
export function race(works, runs = 15) {
  const rounds = Array.from({ length: runs + 2 }, () =>
    works.map((work) => {
      const start = performance.now();
      work();
      return performance.now() - start;
    }),
  ).slice(2);
  return works.map(
    (_, i) => rounds.map((round) => round[i]).sort((one, other) => one - other)[runs >> 1],
  );
}

/** Prints objects that share their keys as a Markdown table. */
export function printTable(title, rows) {
  const show = (cell) =>
    typeof cell === 'number' && !Number.isInteger(cell) ? Number(cell.toPrecision(3)) : cell;
  const columns = Object.keys(rows[0]);
  const lines = [
    columns,
    columns.map(() => '---'),
    ...rows.map((row) => columns.map((column) => show(row[column]))),
  ];
  console.log(`\n### ${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}
