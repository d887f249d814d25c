// What a line says for itself, before its neighbours are heard: the layers of misread UTF-8 that can be
// peeled off it, and the mix-ups that would explain it instead.
import { applyEdits } from '../../text/edits';
import { UTF_8 } from '../code-pages';
import { oddnessOf } from '../plausibility/oddness';
import { costInAnyLanguage } from '../plausibility/text-cost';
import { isUsual, TELLTALE } from './chance';
import { type Explanation, explanationsOf } from './explanations';
import { peelLayers, type Repair, type Search } from './layers';
import type { MixUp } from './mix-ups';
import { isWesternUtf8, type Reading } from './reading';
import { countStrays, isLong } from './weigh';

/** One clean line in forty is odder than this. */
export const FAINTLY_ODD = 4;
/** A reading with this threshold is as common as the commonest mix-ups. UTF-8 read as Western is far commoner. */
const AS_COMMON_AS_MIX_UPS = 14;
/** The bits against a repair that leaves some of the line's characters unexplained. */
const LEFTOVERS = 6;

/** Another script read as Western. Its short words have too few letters to look very odd. */
const ACCENTED_WORD = /[À-ÿ]{4}/;

/** How hard to look, and how much evidence to ask for. */
export interface Standard extends Search {
  mixUps(): readonly MixUp[];
  /** The oddness that a line must have for mix-ups to be tried, unless its neighbours are garbled. */
  gate: number;
  /** The confidence that a mix-up then needs. */
  bar: number;
}

export class Contest {
  readonly peeled: Repair[];
  /** The line without those layers. */
  readonly repaired: string;
  /** The peeled layers explain every character outside ASCII. */
  readonly isWhole: boolean;
  /** They do so as UTF-8 that was read as Western, and lost no byte. */
  readonly isWesternUtf8: boolean;
  /** That is too much to be chance, so no mix-up needs trying. */
  readonly isSettled: boolean;
  private knownOddness?: number;
  private knownExplanations?: Explanation[];
  private knownEvidence?: number;

  constructor(
    readonly line: string,
    private readonly standard: Standard,
    familiar: Reading[] = [],
  ) {
    const { repairs: peeled, repaired } = peelLayers(line, standard, familiar);
    const outermost = peeled[0]?.layers[0];
    this.peeled = peeled;
    this.repaired = repaired;
    this.isWhole = outermost !== undefined && countStrays(line, peeled) === 0;
    this.isWesternUtf8 =
      this.isWhole && isWesternUtf8(outermost!) && peeled.every(({ certain }) => certain);
    this.isSettled =
      (this.isWhole && outermost!.actual === UTF_8 && isLong(line)) ||
      (this.isWesternUtf8 &&
        (TELLTALE.test(line) || peeled.every((repair) => isUsual(line, repair))));
  }

  oddness(): number {
    return (this.knownOddness ??=
      oddnessOf(this.line) + (ACCENTED_WORD.test(this.line) ? FAINTLY_ODD : 0));
  }

  explanations(): Explanation[] {
    return (this.knownExplanations ??= explanationsOf(this.line, this.standard.mixUps()));
  }

  /** What an explanation's `evidence` must beat. */
  evidenceOfPeeled(): number {
    return (this.knownEvidence ??= evidenceOfPeeled(this));
  }
}

function evidenceOfPeeled({ line, peeled, isWhole }: Contest): number {
  const outermost = peeled[0]?.layers[0] as Reading | undefined;
  if (!outermost) return -Infinity;
  const guesses = peeled.map((repair) => ({
    ...repair,
    text: repair.text.replaceAll('\ufffd', ''),
  }));
  const gain = costInAnyLanguage(line) - costInAnyLanguage(applyEdits(line, guesses));
  const rarity = outermost.threshold - AS_COMMON_AS_MIX_UPS;
  return gain - rarity - (isWhole || outermost.sparesLatin1 ? 0 : LEFTOVERS);
}
