// What a finding is known by in a baseline. Baselines hold these, so a change needs a new version.
import { createHash } from 'node:crypto';
import type { Finding } from '../core/checks/finding';

const HEX_DIGITS = 16;
const LINE_END = /[\r\n]|$/g;
/** Spaces, and the invisible characters that a fix removes. Formatting and fixing change these. */
const BLANK = /[\s\u00ad\u200b\u2060]+/g;

function digest(...parts: (string | number)[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, HEX_DIGITS);
}

/** Of the flagged text, its line and its place in that line. Findings must be asked for in order. */
export function fingerprinter(text: string): (finding: Finding, lineStart: number) => string {
  let line = { start: -1, digest: '', reached: 0, column: 0 };
  return ({ rule, start, end }, lineStart) => {
    if (line.start !== lineStart) {
      LINE_END.lastIndex = lineStart;
      const content = text.slice(lineStart, LINE_END.exec(text)!.index).replace(BLANK, '');
      line = { start: lineStart, digest: digest(content), reached: lineStart, column: 0 };
    }
    line.column += text.slice(line.reached, start).replace(BLANK, '').length;
    line.reached = start;
    return `${rule} ${digest(line.digest, line.column, text.slice(start, end))}`;
  };
}

/** For a file that cannot be decoded: of the lines that could hold a finding, in any order. */
export function fingerprintOfBytes(bytes: Buffer): string {
  const lines = bytes.toString('latin1').split(/[\r\n]/);
  const suspects = lines
    .filter((line) => /[^\t -~]/.test(line))
    .map((line) => line.replace(/[ \t]+/g, ''));
  return `encoding ${digest(suspects.sort().join('\n'))}`;
}
