import type { Transform } from '../transforms/declaration';
import { groupDigits } from './group-digits';
import { joinLines, splitToLines } from './join-and-split';
import { normalizeEpisode } from './normalize-episode';
import { splitLastField } from './split-last-field';

export const lines: readonly Transform[] = [
  joinLines,
  splitToLines,
  splitLastField,
  groupDigits,
  normalizeEpisode,
];
