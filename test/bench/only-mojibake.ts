// What the benchmarks of garbled text share. SPLIT=more-tuning measures on text that may be tuned on.
import { fix, scan, transform } from '../../dist/core';
import type { Split } from '../../scripts/corpus/read';
import { rules } from '../../src/core/checks/rules';
import { applyEdits } from '../../src/core/text/edits';

export const SPLIT = (process.env.SPLIT ?? 'held-out') as Split;
/** SHARE=0.1 takes a tenth of the lines. */
export const SHARE = Number(process.env.SHARE ?? 1);

const others = rules.filter(({ name }) => name !== 'mojibake');
/** Other rules change clean lines on purpose. */
const ONLY_MOJIBAKE = { rules: Object.fromEntries(others.map(({ name }) => [name, 'off'])) };

export const repair = (text) => transform('repairMojibake', text);
export const scanMojibake = (text) => scan(text, ONLY_MOJIBAKE);
export const fixMojibake = (text) => fix(text, ONLY_MOJIBAKE);
export const withAllReplacements = (text) =>
  applyEdits(
    text,
    scanMojibake(text).map(({ start, end, replacement }) => ({ start, end, text: replacement })),
  );

export const percent = (count, total, digits = 1) => ((100 * count) / total).toFixed(digits);
