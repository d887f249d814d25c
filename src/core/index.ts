// The public surface. Whatever is exported here must keep working in every later release.
import { catalog, findTransform } from './catalog';
import type { Finding, ScanOptions } from './checks/finding';
import { fix as fixText } from './checks/fixing/engine';
import { scan as scanText } from './checks/scanning/scan';
import { publicOptions } from './checks/scanning/scan-options';
import { TransformError } from './text/transform-error';
import { checkOptions, runTransform } from './transforms/run';

export type { Finding, ScanOptions, Severity } from './checks/finding';
export { inspect, type Inspection } from './inspect';
export { TransformError };

/** Every transform that `transform` knows. */
export const transforms: readonly { id: string; title: string; description: string }[] =
  catalog.map(({ id, title, description }) => ({ id, title, description }));

/** Runs one transform. Throws a `TransformError` when it refuses the text or an option. */
export function transform(id: string, text: string, options?: object): string {
  const found = findTransform(id);
  return runTransform(found, checkedText(text), checkOptions(found, options));
}

/** Finds damaged text. The findings are in order and never overlap. */
export function scan(text: string, options?: ScanOptions): Finding[] {
  return scanText(checkedText(text), publicOptions(options));
}

/** Applies the safe replacements, and those that they expose. */
export function fix(text: string, options?: ScanOptions): string {
  return fixText(checkedText(text), publicOptions(options));
}

function checkedText(text: unknown): string {
  if (typeof text !== 'string') throw new TransformError('The text must be a string.');
  return text;
}
