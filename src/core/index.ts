// The public surface. Whatever is exported here must keep working in every later release.
import { catalog, findTransform } from './catalog';
import { TransformError } from './transform-error';
import { checkOptions, runTransform } from './transforms/run';

export type { Finding, ScanOptions, Severity } from './checks/finding';
export { fix, scan } from './checks/scan';
export { inspect, type Inspection } from './inspect';
export { TransformError };

/** Every transform that `transform` knows. */
export const transforms: readonly { id: string; title: string; description: string }[] =
  catalog.map(({ id, title, description }) => ({ id, title, description }));

/** Runs one transform. Throws a `TransformError` when it refuses the text or an option. */
export function transform(id: string, text: string, options?: object): string {
  const found = findTransform(id);
  if (typeof text !== 'string') throw new TransformError('The text must be a string.');
  return runTransform(found, text, checkOptions(found, options));
}
