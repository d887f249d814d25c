// What the model's corpus cannot teach about a stretch that spells a single character.
import type { Candidate } from './reading';

/**
 * A word's last letter and what closes it, as in "IRMÃ…", "CAFÉ™" and "Fuß“". Many are valid UTF-8,
 * and the model has seen too few of them. But "Â®" is mojibake after any word.
 */
const WORD_ENDING =
  /(?<=\p{L})(?:(?<!\p{Ll})(?!Â[»«®©²³¹])\p{Lu}|\p{Ll})[…”’“‘»«›®™©²³¹†–—\u00a0]+(?![^\0-\x7f]|[a-z])/uy;
/** The commonest mojibake of all: a no-break space, of which often only the "Â" still shows. */
const NO_BREAK_SPACE_AFTER_TEXT = /Â\u00a0|(?<=[!-@[-~])Â(?![!-;=-~]|[^\0-\x7f])/y;
/** Leads that are common in mojibake. "Ä" and the like, with nothing after them, are just letters. */
const TELLTALE_LEAD = /[ÂÃÐÑ×ØÙ]/y;
const CAPITALS = /(?<=\p{Lu})[^Ã]\p{Lu}/uy;
/** A class of a regular expression, as [ßªº] is. But "[â€¦]" and "[Ã©]" are mojibake. */
const CHARACTER_CLASS = /(?<=\[\^?)[^âÂÃÐÑ][^\0-\x7f]+\]/y;
const DRAWING = /(?<![A-Za-z])[\u2500-\u259f]{2}(?![A-Za-z])/y;
const DRAWING_IN_A_WORD = /(?<=[A-Za-z][a-z])├[\u2500-\u259f]/y;

/** The sequence starts at the letter or, in Mac Roman, at the opening quote. */
const QUOTED_LETTER = /[“”‘’«»]?(?<=[„“”‚‘’«»‹›])\p{L}[“”‘’«»‹›](?:[…—–]|(?![^\0-\x7f]|\w))/uy;

const DOUBT = {
  characterClass: 30,
  wordEnding: 10,
  drawing: 10,
  bareLetter: 6,
  capitals: 7,
  control: 6,
  foreignLetter: 5,
  drawingInAWord: -4,
  noBreakSpace: -6,
};

/** As in „ß“ and “Ω”. Garbling would not have spared the opening quote. */
export function isQuotedLetter(line: string, start: number, previous?: Candidate): boolean {
  if (previous?.end === start) return false;
  QUOTED_LETTER.lastIndex = start;
  return QUOTED_LETTER.test(line);
}

/** The bits that count against a candidate. */
export function doubtAbout(line: string, { start, end, text, guess }: Candidate): number {
  if (guess.length !== 1) return 0;
  const startsWith = (pattern: RegExp): boolean => {
    pattern.lastIndex = start;
    return pattern.test(line);
  };
  if (guess === '\u00a0') return startsWith(NO_BREAK_SPACE_AFTER_TEXT) ? DOUBT.noBreakSpace : 0;
  if (end - start === 1) return startsWith(TELLTALE_LEAD) ? 0 : DOUBT.bareLetter;
  if (startsWith(CHARACTER_CLASS)) return DOUBT.characterClass;
  if (startsWith(WORD_ENDING)) return DOUBT.wordEnding;
  if (text < '\u00a0') return DOUBT.control;
  if (startsWith(CAPITALS)) return DOUBT.capitals;
  if (startsWith(DRAWING)) return DOUBT.drawing;
  if (startsWith(DRAWING_IN_A_WORD)) return DOUBT.drawingInAWord;
  // Most pairs of a Latin letter and a symbol spell something from IPA to N'Ko, as "Ø½" does.
  return guess >= '\u0250' && guess < '\u0800' ? DOUBT.foreignLetter : 0;
}
