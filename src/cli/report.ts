import type { Finding } from '../core/checks/finding';
import { excerpt } from '../core/text/quoted';
import { locator } from '../core/text/locate';
import { exitWithProblems, print } from './output';

/** Prints findings as lines while the run goes on, or as one JSON list at its end. */
export class Report {
  count: number = 0;
  private readonly records: string[] = [];

  constructor(private readonly format: 'text' | 'json') {}

  /** `whenSafe` ends the line of each finding that has a safe fix. */
  list(path: string, text: string, findings: readonly Finding[], whenSafe: string = ''): void {
    const locate = locator(text);
    const shownPath = excerpt(path, Infinity);
    const lines: string[] = [];
    for (const { rule, start, end, severity, message, replacement, safe } of findings) {
      const { line, column } = locate(start);
      if (this.format === 'text') {
        lines.push(`${shownPath}:${line}:${column}: ${rule}: ${message}${safe ? whenSafe : ''}`);
      } else {
        const place = { path, line, column, endColumn: column + end - start };
        this.records.push(JSON.stringify({ ...place, rule, severity, message, replacement, safe }));
      }
    }
    if (lines.length > 0) print(lines.join('\n'));
  }

  /** Counts the findings that the run leaves behind, which decide its exit code. */
  judge(findings: readonly Finding[]): void {
    this.count += findings.length;
    if (findings.some(({ severity }) => severity === 'error' || severity === 'warning'))
      exitWithProblems();
  }

  end(): void {
    if (this.format === 'json') print(`[${this.records.join(',\n ')}]`);
  }
}
