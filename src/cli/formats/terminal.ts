// For people: each finding with its line, in which what cannot be seen is spelled out.
import type { Severity } from '../../core/checks/finding';
import { displayWidth } from '../../core/text/display-width';
import { excerpt } from '../../core/text/quoted';
import type { Placed } from '../placed';
import { describe, type Format, type Write } from './format';
import { type Colour, paint, visible } from './ink';

const INDENT = '    ';
const COLOURS: Record<Severity, Colour> = {
  error: 'red',
  warning: 'yellow',
  information: 'cyan',
  hint: 'cyan',
};

export function terminal(write: Write): Format {
  return {
    extras: { context: true },
    list({ shown }, findings, isDryRun) {
      const path = excerpt(shown, Infinity);
      write(findings.map((finding) => paragraphOf(path, finding, isDryRun)).join('\n'));
    },
  };
}

function paragraphOf(path: string, finding: Placed, isDryRun: boolean): string {
  const { line, column, rule, severity, context } = finding;
  const colour = COLOURS[severity];
  const [before, flagged, after] = context!.map((part) => visible(part.replaceAll('\t', ' ')));
  const carets = '^'.repeat(Math.max(1, displayWidth(flagged!)));
  return [
    `${paint('bold', `${path}:${line}:${column}:`)} ${paint(colour, `${rule}:`)} ${describe(finding, isDryRun)}`,
    INDENT + before! + paint(colour, flagged!) + after!,
    `${INDENT}${' '.repeat(displayWidth(before!))}${paint(colour, `${carets} ${severity}`)}`,
  ].join('\n');
}
