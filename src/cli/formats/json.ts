// One list of findings, with each on a line of its own.
import type { Format, Write } from './format';

const KEYS = 'path line column endColumn rule severity message replacement safe reason'.split(' ');

export function json(write: Write): Format {
  const records: string[] = [];
  return {
    list({ shown }, findings) {
      for (const finding of findings)
        records.push(JSON.stringify({ ...finding, path: shown }, KEYS));
    },
    end: () => write(`[${records.join(',\n ')}]`),
  };
}
