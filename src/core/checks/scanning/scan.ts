import type { FileOptions } from '../file-options';
import type { Finding } from '../finding';
import { checkLine } from './check-line';
import { suspectLines } from './suspect-lines';

/** Finds damaged text. The findings are in order and never overlap. */
export function scan(text: string, options?: FileOptions): Finding[] {
  const findings: Finding[] = [];
  for (const { start, line, sifted } of suspectLines(text, options)) {
    for (const finding of checkLine(line, start, sifted)) findings.push(finding);
  }
  return findings;
}
