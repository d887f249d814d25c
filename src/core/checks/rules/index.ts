import { bidiControl } from './bidi-control';
import { controlCharacter } from './control-character';
import { decomposed } from './decomposed';
import { homoglyph } from './homoglyph';
import { invisible } from './invisible';
import { lookalike } from './lookalike';
import { mojibake } from './mojibake';
import { noBreakSpace } from './no-break-space';
import { oddSpace } from './odd-space';
import { replacementCharacter } from './replacement-character';
import type { Rule } from './rule';
import { unencodable } from './unencodable';

export type { Rule };

/** Where rules overlap, the earlier one wins. */
export const rules: readonly Rule[] = [
  mojibake,
  noBreakSpace,
  oddSpace,
  invisible,
  bidiControl,
  controlCharacter,
  replacementCharacter,
  lookalike,
  unencodable,
  homoglyph,
  decomposed,
];
