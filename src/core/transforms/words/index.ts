import type { Transform } from '../declaration';
import { removeDuplicateWords, removeWords } from './remove-words';
import { reverseCharacters } from './reverse-characters';
import { reverseWords } from './reverse-words';
import { splitSentences } from './split-sentences';
import { tokenize } from './tokenize';
import { truncate } from './truncate';

export const words: readonly Transform[] = [
  reverseWords,
  reverseCharacters,
  removeDuplicateWords,
  removeWords,
  truncate,
  splitSentences,
  tokenize,
];
