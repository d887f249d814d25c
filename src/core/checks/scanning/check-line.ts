import { ESCAPED_PAIR } from '../../charsets/mojibake/disguises';
import { onFirstUse } from '../../text/on-first-use';
import { applyPolicy } from '../fixing/policy';
import type { Finding } from '../finding';
import type { Line } from '../rules/judging/line';
import { rules } from '../rules';

/** Each of the other two markers holds this one, so a line with any of them has no findings. */
const IGNORE_LINE = 'stringsmith-ignore';
export const IGNORE_NEXT_LINE = `${IGNORE_LINE}-next-line`;
export const IGNORE_FILE = `${IGNORE_LINE}-file`;

/** No rule finds anything in a line that matches neither. As one pattern they would be far slower. */
export const SIGNS_OF_DAMAGE = [/[^\t\n\f\r -~]/, ESCAPED_PAIR];

export function mayBeDamaged(text: string): boolean {
  return SIGNS_OF_DAMAGE.some((sign) => sign.test(text));
}

/** One search spares most lines most rules. */
const anySuspect = onFirstUse(
  () => new RegExp(rules.flatMap(({ suspects }) => suspects?.source ?? []).join('|'), 'u'),
);

/** Runs the rules. The findings are in order, and their offsets count from `lineStart`. */
export function checkLine(line: Line, lineStart: number = 0): Finding[] {
  const findings: Finding[] = [];
  if (!line.options.noInlineIgnores && line.text.includes(IGNORE_LINE)) return findings;
  const hasSuspect = anySuspect().test(line.text);
  for (const rule of rules) {
    if (rule.suspects && !(hasSuspect && line.text.search(rule.suspects) !== -1)) continue;
    const level = line.options.levels[rule.name];
    if (level === 'off') continue;
    for (const problem of rule.find(line)) {
      line.claim(problem);
      const { start, end, message, replacement, safe = false } = problem;
      const severity = level ?? problem.severity ?? rule.severity;
      findings.push(
        replacement === undefined
          ? { rule: rule.name, start, end, message, severity, safe }
          : { rule: rule.name, start, end, message, severity, replacement, safe },
      );
    }
  }
  findings.sort((one, other) => one.start - other.start);
  applyPolicy(line, findings);
  for (const finding of findings) {
    finding.start += lineStart;
    finding.end += lineStart;
  }
  return findings;
}
