import { onFirstUse } from '../../text/on-first-use';
import { defineTransform } from '../declaration';
import { remembered } from '../../text/remembered';
import { replaceEach } from '../../text/replace-each';

/** Letters whose stroke, bar, hook or missing dot Unicode does not split off, above their bases. */
const FUSED = 'ØøŁłĿŀĐđĦħŦŧıȷȺⱥɃƀȻȼɆɇǤǥƗɨɈɉȽƚɌɍɄʉɎɏƵƶƁɓƇƈƊɗƑƒƓɠƘƙƝɲƤƥƬƭƲʋƳƴƉɖ';
const BASES = 'OoLlLlDdHhTtijAaBbCcEeGgIiJjLlRrUuYyZzBbCcDdFfGgKkNnPpTtVvYyDd';

const patterns = onFirstUse(() => ({
  // Lazy, since a greedy repeat overflows V8's stack on a long run.
  accents: /(?<=(?=\p{L})[\p{sc=Latin}\p{sc=Greek}])\p{Mn}+?(?!\p{Mn})/gu,
  accentedLetter: /(?![A-Za-z])(?=\p{L})[\p{sc=Latin}\p{sc=Greek}]/gu,
}));

export const removeAccents = defineTransform({
  id: 'removeAccents',
  title: 'Remove Accents',
  description: 'Takes the accents off Latin and Greek letters; other scripts keep their marks.',
  synonyms: ['diacritics', 'deburr', 'unaccent', 'umlauts', 'latinize'],
  scope: 'line',
  example: { input: 'crème brûlée in Łódź', output: 'creme brulee in Lodz' },
  run: withoutAccents,
});

/** Goes letter by letter, since normalizing the whole text would rewrite other scripts too. */
export function withoutAccents(text: string): string {
  const { accents, accentedLetter } = patterns();
  return replaceEach(text.replace(accents, ''), accentedLetter, baseOf);
}

const baseOf = remembered((letter) => {
  const decomposed = letter.normalize('NFD');
  const base = decomposed.length > letter.length ? decomposed[0]! : letter;
  return BASES[FUSED.indexOf(base)] ?? base;
});
