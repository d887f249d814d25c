// Tells a particle from a name of the same spelling: Ludwig van Beethoven, but Nguyen Van An.
import { isRomanNumeral } from '../capitals';
import { isHyphen, type Word, wordAfter, wordBefore } from '../words';
import {
  isEastAsianSurname,
  isEnglishSurname,
  isGivenNameToo,
  isInnerParticle,
  isParticle,
  isTrailingParticle,
  postNominals,
  precedesGivenName,
} from './vocabulary';

/** One syllable of Chinese or Vietnamese, in Latin letters. */
const SYLLABLE = /^(?:[zcstknp]h|ngh?|tr|[b-df-hj-np-tw-z])?[aeiou]{1,3}(?:ng?|nh)?$/;

export function isLoweredParticle(word: Word): boolean {
  const { key, before, after } = word;
  // Gerard ’t Hooft
  if (/^[ts]$/.test(key) && /['’‘]$/.test(before)) return true;
  if (isHyphen(after))
    return isHyphen(before) ? /^(?:de|[aeu]l|ud|y)$/.test(key) : isArabicArticle(word);
  const next = nameAfter(word);
  if (!next) return isTrailingParticle(key) && isFiledBySurname(word);
  const previous = wordBefore(word);
  if (key === 'and') return previous !== undefined;
  if (!previous || precedesGivenName(previous.key))
    return isParticle(key) && !isFirstName(key, next.key) && !isAmongSyllables(word);
  if (key === 'e' || key === 'i') return joinsSurnames(previous, next);
  return (isParticle(key) || isInnerParticle(key)) && !isAmongSyllables(word);
}

/** At the start, a particle belongs to a surname that stands alone, unless it is a name itself. */
function isFirstName(key: string, next: string): boolean {
  if (isGivenNameToo(key) && isEnglishSurname(next)) return true;
  // Della Smith, but della Rovere.
  if (key === 'della') return !/[aeio]$/.test(next);
  // Du Fu and Le Van Thanh.
  return /^(?:du|le|lo|di|da|do|bin)$/.test(key) && (SYLLABLE.test(next) || next === 'van');
}

/** Whether the word is part of a Chinese, Korean or Vietnamese name. */
export function isAmongSyllables(word: Word): boolean {
  const previous = wordBefore(word);
  const next = wordAfter(word);
  if (word.key === 'van' && /^(?:le|do|ho|ly)$/.test(previous?.key ?? '')) return true;
  return (
    [previous, wordBefore(previous), next].some((each) => isEastAsianSurname(each?.key)) &&
    !isEuropean(word, next)
  );
}

/** Kim de Vries and Kim van der Berg. */
function isEuropean({ key }: Word, next: Word | undefined): boolean {
  if (!next || isEastAsianSurname(next.key)) return false;
  return (
    /^(?:von|der|den|of)$/.test(key) ||
    isParticle(next.key) ||
    next.key.length > 5 ||
    /[srlkdf]$/.test(next.key)
  );
}

function nameAfter(word: Word): Word | undefined {
  const next = /^ ['’‘]$/.test(word.after) ? word.next : wordAfter(word);
  if (!next) return undefined;
  const { key } = next;
  const isSuffix = /^(?:jr|sr|and)$/.test(key) || isRomanNumeral(key) || postNominals().has(key);
  return isSuffix ? undefined : next;
}

function isFiledBySurname(word: Word): boolean {
  const previous = wordBefore(word);
  if (!previous || isEastAsianSurname(previous.previous?.key)) return false;
  return (
    isTrailingParticle(previous.key) ||
    (previous.before.includes(',') && !previous.previous?.previous)
  );
}

/** Harun al-Rashid and Salah ad-Din, but An-Sofie. */
function isArabicArticle({ key, next }: Word): boolean {
  return /^[aeu]l$/.test(key) || (/^[au][dnrstz]$/.test(key) && next?.key[0] === key[1]);
}

/** Costa e Silva and Puig i Cadafalch, but John E Smith. */
function joinsSurnames(previous: Word, next: Word): boolean {
  if (previous.key.length === 1 || next.key.length === 1) return false;
  return (
    wordBefore(previous) !== undefined ||
    (/[aos]$/.test(previous.key) && /^i|[aoà-ú]$/.test(next.key))
  );
}
