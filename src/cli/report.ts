import type { Finding } from '../core/checks/finding';
import { excerpt } from '../core/text/quoted';
import { locator } from './locate';
import { exitWithProblems, print } from './output';

/** Prints findings as lines while the run goes on, or as one JSON list at its end. */
export class Report {
  count: number = 0;
  private readonly records: string[] = [];

  constructor(private readonly format: 'text' | 'json') {}

  add(path: string, text: string, findings: readonly Finding[]): void {
    const locate = locator(text);
    const lines: string[] = [];
    for (const { rule, start, end, severity, message, replacement, safe } of findings) {
      const { line, column } = locate(start);
      if (this.format === 'text')
        lines.push(`${excerpt(path, Infinity)}:${line}:${column}: ${rule}: ${message}`);
      else
        this.records.push(
          JSON.stringify({
            path,
            line,
            column,
            endColumn: column + end - start,
            rule,
            severity,
            message,
            replacement,
            safe,
          }),
        );
      if (severity === 'error' || severity === 'warning') exitWithProblems();
    }
    this.count += findings.length;
    if (lines.length > 0) print(lines.join('\n'));
  }

  end(): void {
    if (this.format === 'json') print(`[${this.records.join(',\n ')}]`);
  }
}
