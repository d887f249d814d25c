import type { Transform } from '../declaration';
import { toCharArray } from './char-array';
import { convertLiteral } from './convert';
import { escape, escapeToLiteral } from './escape';
import { escapeFormatBraces } from './format-braces';
import { joinConcatenation } from './join-concatenation';
import { escapeRegex } from './regex';
import { splitConcatenation } from './split-concatenation';
import { unescape } from './unescape';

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
