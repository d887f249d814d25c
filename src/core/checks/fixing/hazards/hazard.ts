import type { Finding } from '../../finding';
import type { Line } from '../../rules/judging/line';
import type { Stretch } from '../../rules/judging/stretches';

export interface CheckedStretch {
  stretch: Stretch;
  /** In order. Their offsets count from the start of the line. */
  findings: Finding[];
}

/**
 * Why a fix that its rule calls safe is not, in a few plain words. A line may have a million
 * findings, so whatever concerns all of it goes through `line.once`.
 */
export type Hazard = (line: Line, finding: Finding) => string | undefined;

/** A repair restores garbled text. Every other fix replaces or removes a character. */
export function isRepair({ rule }: Finding): boolean {
  return rule === 'mojibake';
}
