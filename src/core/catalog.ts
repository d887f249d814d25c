import { casing } from './casing';
import { cleaning } from './cleaning';
import { encodings } from './encodings';
import { lines } from './lines';
import { literals } from './literals';
import { replacing } from './replacing';
import { quoted } from './text/quoted';
import { TransformError } from './transform-error';
import type { Transform } from './transforms/declaration';
import { words } from './words';

export const families: Record<string, readonly Transform[]> = {
  Literals: literals,
  Case: casing,
  Cleaning: cleaning,
  Words: words,
  'Lines and fields': lines,
  Replacing: replacing,
  Encodings: encodings,
};

export const catalog: readonly Transform[] = Object.values(families).flat();

export function findTransform(id: unknown): Transform {
  const found = catalog.find((transform) => transform.id === id);
  if (!found) throw new TransformError(`There is no transform ${quoted(String(id))}.`);
  return found;
}
