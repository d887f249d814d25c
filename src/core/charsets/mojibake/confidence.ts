// How far to trust that a line is garbled at all, on a scale like that of bits. The gain of its repair
// is not enough: a language that we have no model of gains a little from some repair in each word.
// The weights are those of a logistic regression on the tuning splits, rounded.
import { oddnessOf } from '../plausibility/oddness';
import { editsBetween } from './edits-between';

const WEIGHT = {
  gain: 0.75,
  /** The gain again, as far as different characters share in it. */
  sharedGain: 0.35,
  fit: 0.85,
  oddness: 1.1,
  oddnessOfRepair: -3.5,
  rarity: -1.2,
  /** Symbols and lone letters are as good in one script as in another. */
  showsNoWord: -23,
  /** Some language may well write these letters. */
  swapsLatinLetters: -7,
  breaksALatinWord: 10,
  /** Another script read as Western. No Western word has only such letters. */
  hasAccentedWord: 15,
  /** People type "·" for a space, and "´" and "’" for a quote or a letter. */
  hasOnlyStandIns: -9,
};
const MOST = { gain: 44, gainOfOneCharacter: 20, gainOfEachOther: 8, fit: 6, oddness: 12 };

const LATIN_LETTER = /[À-ÖØ-öø-\u024f]/;
const WORD = new RegExp(
  String.raw`${LATIN_LETTER.source}|[\p{L}\p{M}]{3}|[\u3040-\ud7ff]{2}|[‘’“”]`,
  'u',
);
/** A short list of them, as in "éèê" and "æøå". */
const VOWELS = /^[À-ÆÈ-ÏÒ-ÖØ-Üà-æè-ïò-öø-ü ]{3,24}$/;
/** A rule, or a test's filling: one or two characters over and over. */
const REPEATED = /(..?)\1{3}/;
const ACCENTED_WORD = /(?<![A-Za-zÀ-ÿ])[À-ÖØ-öø-ÿ]{4,}(?![A-Za-zÀ-ÿ])/;
const STAND_INS = /^[\0-\x7f·´’]+$/;
const OPERATOR = /\b\w[×÷]\w\b/;
const BEYOND_LATIN_WORDS = /[^\0-\x7fÀ-ÖØ-öø-\u02ff‘’·´…]/;
/** A control, a piece of a drawing, or a Cyrillic letter. Some Latin alphabets borrow Greek ones. */
const ALIEN = String.raw`[\x80-\x9f\u0400-\u052f\u2500-\u25ff]`;
/** These may stand beside a word, but not inside one. */
const SIGN = '[„”‚†‡‰ˆ‹›¢£¤¥¦§¨¬¯¶¸¿¡]';
const BROKEN_LATIN_WORD = new RegExp(`[A-Za-z]${ALIEN}|${ALIEN}[A-Za-z]|[A-Za-z]${SIGN}[a-z]`);

interface Signs {
  line: string;
  repair: string;
  gain: number;
  /** See `fitOf`. */
  fit: number;
  rarity: number;
}

export function confidenceIn({ line, repair, gain, fit, rarity }: Signs): number {
  const edits = editsBetween(line, repair);
  const garbled = edits.map(({ start, end }) => line.slice(start, end)).join(' ');
  const repaired = edits.map(({ text }) => text).join(' ');
  const characters = new Set(garbled.toLowerCase().match(/[^\0-\x7f]/g)).size;
  const shareable = MOST.gainOfOneCharacter + MOST.gainOfEachOther * (characters - 1);
  const isLatin = LATIN_LETTER.test(repaired);
  const isFilling = characters <= 2 && REPEATED.test(garbled);
  const showsWord =
    WORD.test(repaired) && !isFilling && !OPERATOR.test(line) && (isLatin || !listsVowels(garbled));
  return (
    WEIGHT.gain * Math.min(gain, MOST.gain) +
    WEIGHT.sharedGain * Math.min(gain, MOST.gain, shareable) +
    WEIGHT.fit * Math.min(fit, MOST.fit) +
    WEIGHT.oddness * Math.min(oddnessOf(line), MOST.oddness) +
    WEIGHT.oddnessOfRepair * oddnessOf(repair) +
    WEIGHT.rarity * rarity +
    (showsWord ? 0 : WEIGHT.showsNoWord) +
    (isLatin && !BEYOND_LATIN_WORDS.test(garbled) ? WEIGHT.swapsLatinLetters : 0) +
    (isLatin && BROKEN_LATIN_WORD.test(line) ? WEIGHT.breaksALatinWord : 0) +
    (STAND_INS.test(garbled) ? WEIGHT.hasOnlyStandIns : 0) +
    (showsWord && !isLatin && ACCENTED_WORD.test(line) ? WEIGHT.hasAccentedWord : 0)
  );
}

/** Many Cyrillic words turn into vowels too, but a list repeats none and does not start with a capital. */
function listsVowels(text: string): boolean {
  return VOWELS.test(text) && !(text.length > 4 && /^[À-Ü][à-ü]+$|(\S).*\1/.test(text));
}
