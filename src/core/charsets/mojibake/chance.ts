// Valid UTF-8 turns up by chance, in clean text and in text that was garbled in another way.
import { UTF_8 } from '../code-pages';
import { oddnessOf } from '../plausibility/oddness';
import type { Repair } from './layers';
import { isWesternUtf8 } from './reading';
import { countStrays } from './weigh';

/** Latin-1, and the punctuation that word processors write. */
const EVERYDAY = /^[\xa0-ÿ\u2010-\u2026]+$/;
const LATIN_LETTERS = /^[\xa0-\u017fƠơƯư\u0218-\u021b\u1ea0-\u1ef9]+$/;
/** Those of African and Turkic alphabets, and accents that stand apart. */
const RARER_LATIN_LETTERS = /^[\u0180-\u036f]+$/;
/** Six bytes that spell letters of one script are seldom chance. */
export const SIX_BYTES =
  /^(?:[\u0900-\ud7ff]{2}|[Ά-ώ]{3}|[Ѐ-џ]{3}|[\u05d0-\u05ea]{3}|[\u0621-\u06d2]{3})/;
/** No line is wholly valid UTF-8 by chance with one of these: "é" in a word, or punctuation. */
export const TELLTALE = /[a-z]Ã[\xa0-¼]|Ã[¡-¼][a-z]|[a-z][ÄÅ].[a-z]|[a-z]Â[\xa0»]|Â«|â€/;
const ONE_OF_TWO_BYTES = /^[\0-\u07ff]$/;
const LETTER_BEYOND_LATIN_1 = /[^\0-\xff](?<=\p{L})/u;
/** What is left when the controls of a Western line have become punctuation is no odder than this. */
const WESTERN_ODDNESS = 4;

/** Whether a repair is of the kind that UTF-8 read as Western nearly always gives. */
export function isUsual(line: string, repair: Repair): boolean {
  const { start, end, text } = repair;
  // In Friulian and Sicilian, "Â" before a space is a letter.
  if (line.slice(start, end) === 'Â ') return false;
  if (EVERYDAY.test(text) || SIX_BYTES.test(text)) return true;
  return [LATIN_LETTERS, RARER_LATIN_LETTERS].some((letters) => isInWord(line, repair, letters));
}

function isInWord(line: string, { start, end, text }: Repair, letters: RegExp): boolean {
  return letters.test(text) && /[a-z]/i.test(line.charAt(start - 1) + line.charAt(end));
}

/** Whether the layers that were peeled are too little to trust unseen, whatever the model says. */
export function mayBeChance(line: string, peeled: Repair[], repaired: string): boolean {
  const [first] = peeled as [Repair];
  const mistake = first.layers[0]!;
  if (mistake.actual !== UTF_8)
    return LETTER_BEYOND_LATIN_1.test(repaired) || oddnessOf(repaired) > WESTERN_ODDNESS;
  const isLone = peeled.length === 1 && ONE_OF_TWO_BYTES.test(first.text);
  if (!isWesternUtf8(mistake))
    return countStrays(line, peeled) > 0 || (isLone && !isInWord(line, first, LATIN_LETTERS));
  const isOnlySpaces = peeled.every(({ start, end }) => line.slice(start, end) === 'Â ');
  return isOnlySpaces || (isLone && !isUsual(line, first));
}
