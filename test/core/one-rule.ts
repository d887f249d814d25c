// Looks at a text through a single rule.
import { scan } from '../../src/core';
import { rules } from '../../src/core/checks/rules';

export function oneRule(name) {
  const others = rules.filter((rule) => rule.name !== name);
  const options = { rules: Object.fromEntries(others.map((rule) => [rule.name, 'off'])) };
  const findingsIn = (text) => scan(text, options);
  /** With every replacement applied, safe or not. */
  const repaired = (text) =>
    findingsIn(text).reduceRight(
      (result, { start, end, replacement }) =>
        result.slice(0, start) + replacement + result.slice(end),
      text,
    );
  return { findingsIn, repaired };
}
