import { finish, type Steps } from '../../text/steps';
import type { CheckedStretch } from '../fixing/hazards/hazard';
import { applyPolicy, applyPolicyInSteps } from '../fixing/policy';
import type { RuleSet } from '../file-options';
import type { Finding, Severity } from '../finding';
import type { Line } from '../rules/judging/line';
import { isOneStretch, type Stretch, stretchesOf } from '../rules/judging/stretches';
import { type Rule, rules } from '../rules';
import { mojibake } from '../rules/mojibake';
import { MOJIBAKE, sift } from './sieve';

/** Each of the other two markers holds this one, so a line with any of them has no findings. */
const IGNORE_LINE = 'stringsmith-ignore';
export const IGNORE_NEXT_LINE = `${IGNORE_LINE}-next-line`;
export const IGNORE_FILE = `${IGNORE_LINE}-file`;

/**
 * Runs the rules. The findings are in order, and their offsets count from `lineStart`. `sifted` is
 * what the sieve says of the line, if it has been asked.
 */
export function checkLine(line: Line, lineStart: number = 0, sifted?: RuleSet): Finding[] {
  const findings = isOneStretch(line.text) ? checkShort(line, sifted) : finish(checkInSteps(line));
  for (const finding of findings) {
    finding.start += lineStart;
    finding.end += lineStart;
  }
  return findings;
}

/** Steps would take a tenth longer. */
function checkShort(line: Line, sifted: RuleSet = sift(line.text).rules): Finding[] {
  if ((sifted & line.options.activeRules) === 0 || isIgnored(line)) return [];
  const findings = findIn(line, sifted);
  applyPolicy(line, findings);
  return findings;
}

export function* checkInSteps(line: Line, sifted?: RuleSet): Steps<Finding[]> {
  if (isOneStretch(line.text)) return checkShort(line, sifted);
  if (isIgnored(line)) return [];
  const checked: CheckedStretch[] = [];
  for (const stretch of stretchesOf(line.text)) {
    line.stretch = stretch;
    checked.push({ stretch, findings: findIn(line, sift(stretch.text).rules) });
    yield;
  }
  yield* applyPolicyInSteps(line, checked);
  return checked.flatMap(({ findings }) => findings);
}

function isIgnored({ text, options }: Line): boolean {
  return !options.noInlineIgnores && text.includes(IGNORE_LINE);
}

function findIn(line: Line, sifted: RuleSet): Finding[] {
  let suspecting = sifted & line.options.activeRules;
  const findings: Finding[] = [];
  if (suspecting & MOJIBAKE) addFindings(findings, mojibake, line);
  suspecting &= ~MOJIBAKE;
  if (suspecting !== 0 && findings.length > 0) suspecting &= rulesBetween(findings, line.stretch);
  if (suspecting === 0) return findings;
  for (let i = 0; i < rules.length; i++)
    if (suspecting & (1 << i)) addFindings(findings, rules[i]!, line);
  return findings.sort((one, other) => one.start - other.start);
}

/** Garbled text is full of odd characters, which no other rule need see. */
function rulesBetween(garbled: readonly Finding[], stretch: Stretch): RuleSet {
  let suspecting = 0;
  let done = 0;
  for (const { start, end } of garbled) {
    suspecting |= sift(stretch.text, done, start - stretch.start).rules;
    done = end - stretch.start;
  }
  return suspecting | sift(stretch.text, done).rules;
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
