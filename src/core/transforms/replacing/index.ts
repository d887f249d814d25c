import type { Transform } from '../declaration';
import { expandRepeats } from './expand-repeats';
import { fillPlaceholders } from './fill-placeholders';
import { groupRepeats } from './group-repeats';
import { replaceMany } from './replace-many';
import { translateCharacters } from './translate-characters';

export const replacing: readonly Transform[] = [
  replaceMany,
  translateCharacters,
  fillPlaceholders,
  groupRepeats,
  expandRepeats,
];
