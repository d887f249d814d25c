// Tells the capitals that belong to a word from those that only its place or a caps lock gave it.
import { onFirstUse } from '../../text/on-first-use';
import { wordSet } from '../../text/word-set';
import type { Letters } from './letters';
import { isHyphen, type Word, wordAfter, wordBefore } from './words';

const patterns = onFirstUse(() => ({
  capital: /[\p{Lu}\p{Lt}]/u,
  innerCapital: /[^][\p{Lu}\p{Lt}]/u,
  // These two have no capital, and so stand in lines of capitals too.
  small: /(?![ßªº])\p{Ll}/u,
}));

/** Other tools leave It’S and We’Ll behind. */
const CLITIC = /['’](?:[stdm]|ll|re|ve)$/i;
const ROMAN_NUMERAL = /^(?=..)(?!li[vx]?$)(?:xl|l?x{0,3})(?:ix|iv|v?i{0,3})$/;

/** Acronyms that have a vowel, and are no common word. */
const isKnownAcronym = wordSet(`
  usa uk eu un uae ussr nato nasa fbi cia nsa irs fda epa imf unesco unicef opec nba fifa ufo dna rna hiv
  ceo cfo cto faq diy asap ok ai api cpu gpu usb url uri ui ux ascii json yaml ibm ip io id gui cli utf`);
const isWordWithoutVowel = wordSet(`
  mr mrs ms dr st jr sr vs mt ft ltd rd blvd sgt lt ph pp nth hmm shh psst tsk brr cwm mc ng`);

const takesLetter = wordSet(`
  vitamin hepatitis influenza appendix annex exhibit series serie class section subsection
  option variant category tier`);
const cannotFollowArticle = wordSet('and or to is are was of in on for with vs the through');

/** Whether a text has capitals and no small letters. */
export function isAllCapitals(text: string): boolean {
  return !/[a-z]/.test(text) && patterns().capital.test(text) && !patterns().small.test(text);
}

/** An acronym or a mixed-case word, such as NASA or iPhone. */
export function hasInnerCapital({ text, key }: Word): boolean {
  return text !== key && patterns().innerCapital.test(text.replace(CLITIC, ''));
}

/** From II to LXXXIX, but for Li and Liv. Larger ones are often words: Di, Mix. */
export function isRomanNumeral(key: string): boolean {
  return 'ivxl'.includes(key.at(-1)!) && ROMAN_NUMERAL.test(key);
}

/** The spelling of a word with inner capitals, or undefined if they say nothing about it. */
export function ownSpelling(
  word: Word,
  amongCapitals: boolean,
  letters: Letters,
): string | undefined {
  if (!hasInnerCapital(word)) return undefined;
  if (!amongCapitals) return word.text;
  const isAcronym = looksLikeAcronym(word.key.replace(CLITIC, ''));
  return isAcronym ? word.text.replace(CLITIC, letters.lower) : undefined;
}

function looksLikeAcronym(key: string): boolean {
  if (isKnownAcronym(key) || isRomanNumeral(key) || /^[a-z]{1,4}\d|^\d[dgk]$/.test(key))
    return true;
  return /^[b-df-hj-np-tv-xz]{2,5}$/.test(key) && !isWordWithoutVowel(key);
}

/** A part of Q&A or AT&T. */
export function isAroundAmpersand({ key, before, after, previous, next }: Word): boolean {
  const partner = after === '&' ? next : before === '&' ? previous : undefined;
  return partner !== undefined && key.length + partner.key.replace(CLITIC, '').length <= 4;
}

/** Whether an "a" is the letter, as in "vitamin A" or "from A to Z", rather than the article. */
export function isLetterA(word: Word): boolean {
  if (takesLetter(wordBefore(word)?.key) || word.before === '.' || word.before === '/') return true;
  if (isHyphen(word.after)) return !isHyphen(word.before);
  const next = wordAfter(word);
  if (next) return cannotFollowArticle(next.key) && !isHyphen(next.after);
  return !word.next || /^(?:[,:;)/+&?!]|\.(?!\.))/.test(word.after);
}
