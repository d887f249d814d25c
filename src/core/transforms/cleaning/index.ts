import type { Transform } from '../declaration';
import { normalize } from './normalize';
import { removeAccents } from './remove-accents';
import { repairMojibake } from './repair-mojibake';
import { slugify } from './slugify';
import { straightenQuotes } from './straighten-quotes';
import { stripInvalid } from './strip-invalid';
import { collapseWhitespace, removeWhitespace } from './whitespace';

export const cleaning: readonly Transform[] = [
  repairMojibake,
  stripInvalid,
  collapseWhitespace,
  removeWhitespace,
  removeAccents,
  straightenQuotes,
  normalize,
  slugify,
];
