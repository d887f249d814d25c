import type { Transform } from '../transforms/declaration';
import { toCharArray } from './transforms/char-array';
import { convertLiteral } from './transforms/convert';
import { escape, escapeToLiteral } from './transforms/escape';
import { escapeFormatBraces } from './transforms/format-braces';
import { joinConcatenation } from './transforms/join-concatenation';
import { escapeRegex } from './transforms/regex';
import { splitConcatenation } from './transforms/split-concatenation';
import { unescape } from './transforms/unescape';

export const literals: readonly Transform[] = [
  unescape,
  escapeToLiteral,
  escape,
  convertLiteral,
  toCharArray,
  splitConcatenation,
  joinConcatenation,
  escapeFormatBraces,
  escapeRegex,
];
