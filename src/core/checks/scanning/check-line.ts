import { applyPolicy } from '../fixing/policy';
import type { RuleSet } from '../file-options';
import type { Finding, Severity } from '../finding';
import type { Line } from '../rules/judging/line';
import { type Rule, rules } from '../rules';
import { mojibake } from '../rules/mojibake';
import { MOJIBAKE, sift } from './sieve';

/** Each of the other two markers holds this one, so a line with any of them has no findings. */
const IGNORE_LINE = 'stringsmith-ignore';
export const IGNORE_NEXT_LINE = `${IGNORE_LINE}-next-line`;
export const IGNORE_FILE = `${IGNORE_LINE}-file`;

/**
 * Runs the rules. The findings are in order, and their offsets count from `lineStart`. `sifted` is
 * what the sieve says of the line.
 */
export function checkLine(
  line: Line,
  lineStart: number = 0,
  sifted: RuleSet = sift(line.text).rules,
): Finding[] {
  const findings: Finding[] = [];
  let suspecting = line.options.activeRules & sifted;
  if (suspecting === 0 || (!line.options.noInlineIgnores && line.text.includes(IGNORE_LINE)))
    return findings;
  if (suspecting & MOJIBAKE) addFindings(findings, mojibake, line);
  suspecting &= ~MOJIBAKE;
  if (suspecting !== 0 && findings.length > 0) suspecting &= rulesBetween(findings, line.text);
  if (suspecting !== 0) {
    for (let i = 0; i < rules.length; i++)
      if (suspecting & (1 << i)) addFindings(findings, rules[i]!, line);
    findings.sort((one, other) => one.start - other.start);
  }
  if (findings.length > 0) applyPolicy(line, findings);
  for (const finding of findings) {
    finding.start += lineStart;
    finding.end += lineStart;
  }
  return findings;
}

/** Garbled text is full of odd characters, which no other rule need see. */
function rulesBetween(garbled: readonly Finding[], text: string): RuleSet {
  let suspecting = 0;
  let done = 0;
  for (const { start, end } of garbled) {
    suspecting |= sift(text, done, start).rules;
    done = end;
  }
  return suspecting | sift(text, done).rules;
}

function addFindings(findings: Finding[], rule: Rule, line: Line): void {
  const level = line.options.levels[rule.name] as Severity | undefined;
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
