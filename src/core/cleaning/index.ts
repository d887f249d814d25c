import type { Transform } from '../transforms/declaration';
import { normalize } from './normalize';
import { removeAccents } from './remove-accents';
import { repairMojibake } from './repair-mojibake';
import { slugify } from './slugify';
import { straightenQuotes } from './straighten-quotes';
import { collapseWhitespace, removeWhitespace } from './whitespace';

export const cleaning: readonly Transform[] = [
  repairMojibake,
  collapseWhitespace,
  removeWhitespace,
  removeAccents,
  straightenQuotes,
  normalize,
  slugify,
];
