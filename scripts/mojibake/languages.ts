// How much more or less each language in the Latin script uses each letter than all of them do.
import { FOREIGN_LETTER_BITS, STEPS_PER_BIT } from '../../src/core/charsets/plausibility/model';
import { readTranslations } from '../corpus/read';
import { sum } from './count';

const FEWEST_LETTERS = 15_000;

const isLatin = (character: string) => /\p{sc=Latin}/u.test(character);

/** A row of places for each language: the steps by which a letter is cheaper than a foreign one. */
export function letterDiscounts(places: Map<number, number>, placeCount: number): Int8Array {
  const languages = [...readTranslations('training').values()].flatMap((lines) => {
    const letters = lines.join('').match(/\p{L}/gu) ?? [];
    const latin = letters.filter(isLatin);
    if (latin.length < Math.max(FEWEST_LETTERS, 0.95 * letters.length)) return [];
    const shares = new Map<number, number>();
    for (const place of latin.map((letter) => places.get(letter.codePointAt(0))))
      if (place) shares.set(place, (shares.get(place) ?? 0) + 1 / latin.length);
    return shares;
  });
  const average = (place) => sum(languages.map((each) => each.get(place) ?? 0)) / languages.length;
  const discounts = new Int8Array(languages.length * placeCount);
  languages.forEach((shares, row) => {
    for (const [place, share] of shares) {
      const bits = Math.log2(1 + (share / average(place)) * 2 ** FOREIGN_LETTER_BITS);
      discounts[row * placeCount + place] = Math.round(bits * STEPS_PER_BIT);
    }
  });
  return discounts;
}
