import { casing } from './transforms/casing';
import { cleaning } from './transforms/cleaning';
import { codecs } from './transforms/codecs';
import { fields } from './transforms/fields';
import { lines } from './transforms/lines';
import { literals } from './transforms/literals';
import { replacing } from './transforms/replacing';
import { quoted } from './text/quoted';
import { TransformError } from './text/transform-error';
import type { Transform } from './transforms/declaration';
import { words } from './transforms/words';

export const families: Record<string, readonly Transform[]> = {
  Literals: literals,
  Case: casing,
  Cleaning: cleaning,
  Lines: lines,
  Words: words,
  Fields: fields,
  Replacing: replacing,
  Encodings: codecs,
};

export const catalog: readonly Transform[] = Object.values(families).flat();

export function findTransform(id: unknown): Transform {
  const found = catalog.find((transform) => transform.id === id);
  if (!found) throw new TransformError(`There is no transform ${quoted(String(id))}.`);
  return found;
}
