// One language's model of letter triples, with absolute discounting, pruned, as weights that add up.
import iconv from 'iconv-lite';
import { loadSmallLetters, UNSEEN_BITS } from '../../src/core/charsets/plausibility/grams';
import { hasNonAscii } from '../corpus/read';

/** A word counts as this power of its frequency, so that the corpus's own terms do not rule. */
const DAMPING = 0.6;
const DISCOUNT = 0.8;
/** The share of each context that is kept for text of another kind than the corpus's. */
const RESERVE = 0.03;
/** A gram must save this many bits in all, and this many for each million characters. */
const LEAST_SAVING = { inAll: 30, ascii: 620, other: 230, eastAsian: 600 };
/** Any language may hold these, whatever the corpus shows. */
const PUNCTUATION = '’‘“”„«»…–—•·°©®™€£§±×½²µ№';
const PUNCTUATION_SHARE = 2 ** -15;
const EVERYDAY_SHARE = 0.08;

/** The rows of each national standard that hold its punctuation and its commonest characters. */
const EVERYDAY_ROWS = {
  zh_CN: ['gbk', [0xa1a1, 0xa1bf], [0xa3a1, 0xa3bf], [0xb0a1, 0xd7f9]],
  zh_TW: ['big5', [0xa140, 0xa17a], [0xa440, 0xc67e]],
  ja: ['eucjp', [0xa1a1, 0xa1db], [0xa3b0, 0xa3b9], [0xa4a1, 0xa5f6], [0xb0a1, 0xcfd3]],
  ko: ['euckr', [0xb0a1, 0xc8fe]],
};

/** Translations of programs use too few of the characters of East Asian languages. */
export function everydayCharacters(language: string): string[] {
  const [encoding, ...rows] = EVERYDAY_ROWS[language] ?? [];
  return rows
    .flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i))
    .filter((code) => encoding === 'big5' || (code & 0xff) > 0xa0)
    .map((code) => iconv.decode(Buffer.of(code >> 8, code & 0xff), encoding))
    .filter((text) => text.length === 1 && text !== '\ufffd');
}

const addTo = (counts: Map<string, number>, key: string, amount: number) =>
  counts.set(key, (counts.get(key) ?? 0) + amount);

/** By length, from 1. */
function countGrams(tokens: string[]): Map<string, number>[] {
  const small = loadSmallLetters();
  const written = new Map<string, number>();
  for (const token of tokens) addTo(written, token, 1);
  const words = new Map<string, number>();
  for (const [token, count] of written)
    addTo(
      words,
      token.replace(/./gs, (unit) => String.fromCharCode(small[unit.charCodeAt(0)])),
      count,
    );
  const counts = [1, 2, 3].map(() => new Map<string, number>());
  for (const [word, count] of words) {
    const padded = ` ${word} `;
    for (let end = 2; end <= padded.length; end++)
      for (let length = 1; length <= Math.min(3, end); length++)
        addTo(counts[length - 1], padded.slice(end - length, end), count ** DAMPING);
  }
  return counts;
}

/** The bits that each gram adds to a token, in which every character starts at `UNSEEN_BITS`. */
export function gramWeights(tokens: string[], everyday: string[]): Map<string, number> {
  const [singles, ...longer] = countGrams(tokens);
  const total = [...singles.values()].reduce((sum, count) => sum + count);
  const chances = new Map<string, number>();
  for (const [unit, count] of singles) addTo(chances, unit, (count - DISCOUNT) / total);
  for (const unit of PUNCTUATION) addTo(chances, unit, PUNCTUATION_SHARE);
  for (const unit of everyday) addTo(chances, unit, EVERYDAY_SHARE / everyday.length);

  const weights = new Map<string, number>();
  for (const [unit, chance] of chances)
    weights.set(unit, Math.min(0, -Math.log2(chance) - UNSEEN_BITS));

  const backOffs = new Map<string, number>();
  const chanceOf = (gram: string): number =>
    chances.get(gram) ??
    (gram.length === 1
      ? 2 ** -UNSEEN_BITS
      : (backOffs.get(gram.slice(0, -1)) ?? 1) * chanceOf(gram.slice(1)));
  const leastSaving = (gram: string) => {
    const kind = everyday.length > 0 ? 'eastAsian' : hasNonAscii(gram) ? 'other' : 'ascii';
    return Math.max(LEAST_SAVING.inAll, (LEAST_SAVING[kind] * total) / 1e6);
  };

  for (const counts of longer) {
    const followers = new Map<string, string[]>();
    for (const gram of counts.keys()) {
      const context = gram.slice(0, -1);
      if (!followers.has(context)) followers.set(context, []);
      followers.get(context).push(gram);
    }
    for (const [context, grams] of followers) {
      const seen = grams.reduce((sum, gram) => sum + counts.get(gram), 0);
      const spare = RESERVE + ((1 - RESERVE) * DISCOUNT * grams.length) / seen;
      const shorter = (gram) => chanceOf(gram.slice(1));
      const exact = (gram) =>
        ((1 - RESERVE) * (counts.get(gram) - DISCOUNT)) / seen + spare * shorter(gram);
      // Beside a back-off weight, which makes all that is not kept rarer, a gram saves more.
      const saving = (gram) =>
        counts.get(gram) * Math.abs(Math.log2(exact(gram) / (shorter(gram) * Math.sqrt(spare))));
      const kept = grams.filter((gram) => saving(gram) >= leastSaving(gram));
      if (kept.length === 0) continue;
      const rest = (chance) =>
        Math.max(
          1e-4,
          kept.reduce((left, gram) => left - chance(gram), 1),
        );
      const backOff = Math.min(1, rest(exact) / rest(shorter));
      for (const gram of kept) {
        addTo(weights, gram, -Math.log2(exact(gram) / (backOff * shorter(gram))));
        chances.set(gram, exact(gram));
      }
      addTo(weights, context, -Math.log2(backOff));
      backOffs.set(context, backOff);
    }
  }
  return weights;
}
