// The ways in which all of a line gets garbled at once: one legacy encoding is read as another, or
// UTF-8 as an East Asian one.
import { onFirstUse } from '../../text/on-first-use';
import { isSingleByte } from '../byte-table';
import { type Encoding, findEncoding, UTF_8, WINDOWS_1252 } from '../code-pages';
import { type LegacyPage, legacyPages } from '../legacy-pages';
import { anyLanguage, type Expectation } from '../plausibility/text-cost';
import type { Mistake } from './reading';

export interface MixUp extends Mistake {
  /** The bits against it for being rare. */
  rarity: number;
  languages: Expectation;
  /**
   * Its repairs may be applied unseen. Those of the others cannot be told, in every line, from the
   * repairs of a sibling page that differs in a letter or two.
   */
  mayBeCertain: boolean;
}

/** What a text of any language gets read as, with the rarity of that. CP437 is ZIP's default. */
const READS_ANYTHING: Record<string, number> = { windows1252: 0, cp437: 2, cp850: 5, macroman: 5 };
/** A mix-up with one of those is not tried if it is rarer than this. */
const RAREST = 11;
/** The commonest pages also travel to where other systems are at home. */
const TRAVELLERS = ['windows1252', 'windows1251', 'gbk', 'shiftjis'];
const ABROAD = ['windows1250', 'windows1251', 'cp866'];
const ABROAD_RARITY = 6;
/** A page that is rarer than this is no system's default, so nothing is read as it. */
const RAREST_DEFAULT = 9;
const UTF_8_AS: Record<string, number> = { gbk: 0, shiftjis: 2, cp950: 5, euckr: 5, eucjp: 7 };

export const allMixUps = onFirstUse((): MixUp[] => [
  ...legacyPages().flatMap((readAs) =>
    legacyPages().flatMap((actual) => {
      const rarity = actual === readAs ? Infinity : rarityOfReading(actual, readAs);
      return rarity === Infinity ? [] : mixUpOf(actual.encoding, readAs.encoding, rarity);
    }),
  ),
  ...Object.entries(UTF_8_AS).map(([id, rarity]) => mixUpOf(UTF_8, findEncoding(id)!, rarity)),
]);

export function mixUpOf(actual: Encoding, readAs: Encoding, rarityOfReading: number): MixUp {
  const page = legacyPages().find(({ encoding }) => encoding.id === actual.id);
  const rarity = rarityOfReading + (page?.rarity ?? 0);
  const mayBeCertain =
    actual === UTF_8 || (actual.id === 'windows1251' && readAs.id === WINDOWS_1252.id);
  return { actual, readAs, rarity, languages: page?.languages ?? anyLanguage(), mayBeCertain };
}

function rarityOfReading(actual: LegacyPage, readAs: LegacyPage): number {
  const [written, read] = [actual.encoding.id, readAs.encoding.id];
  const areSiblings =
    actual.family === readAs.family || (!isSingleByte(written) && !isSingleByte(read));
  // Text from a Mac seldom reached DOS, or the reverse.
  if ([written, read].every((id) => /^(?:mac|cp)/.test(id)) && written[0] !== read[0])
    return Infinity;
  const anywhere = READS_ANYTHING[read] ?? Infinity;
  return Math.min(
    anywhere + actual.rarity <= RAREST - anywhere / 2 ? anywhere : Infinity,
    areSiblings && readAs.rarity <= RAREST_DEFAULT ? readAs.rarity / 2 : Infinity,
    TRAVELLERS.includes(written) && ABROAD.includes(read) ? ABROAD_RARITY : Infinity,
  );
}
