/** The length of the longest match, or `limit` if that is less. A raw delimiter must outdo it. */
export function longestRun(value: string, runs: RegExp, limit: number): number {
  let longest = 0;
  for (const [run] of value.matchAll(runs)) longest = Math.max(longest, run.length);
  return Math.min(longest, limit);
}
