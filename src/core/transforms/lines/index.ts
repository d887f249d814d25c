import type { Transform } from '../declaration';
import { alignColumns } from './align-columns';
import { countLines, removeDuplicateLines } from './duplicates';
import { extractMatches, filterLines } from './filter-and-extract';
import { joinLines, splitToLines } from './join-and-split';
import { numberLines } from './number-lines';
import { reverseLines, sortLines } from './sort-and-reverse';

export const lines: readonly Transform[] = [
  sortLines,
  removeDuplicateLines,
  filterLines,
  alignColumns,
  numberLines,
  reverseLines,
  countLines,
  extractMatches,
  joinLines,
  splitToLines,
];
