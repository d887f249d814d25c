// The spelling of one word of a sentence.
import { isSpeechVerb } from '../prose/sentences/vocabulary';
import { takesCapital } from './capitalize-sentences';
import { isAroundAmpersand, isLetterA, ownSpelling } from './capitals';
import { isAlsoLowerCase, knownSpelling } from './known-spellings';
import type { Letters } from './letters';
import { isGreekSymbol } from './symbols';
import { raiseWord } from './titles/spell';
import { dottedLetters, isHyphen, type Word } from './words';

const OCLOCK = /^o['’]clock$/;

/** What holds for all the words of a sentence. */
export interface Sentence {
  letters: Letters;
  amongCapitals: boolean;
  /** Where its proper nouns start. There is none for a sentence that is not English. */
  properNouns: ReadonlySet<number> | undefined;
}

export function spellInSentence(word: Word, sentence: Sentence): string {
  const { letters, amongCapitals, properNouns } = sentence;
  const isSmall = word.text === word.key;
  const own = ownSpelling(word, amongCapitals, letters);
  const known =
    properNouns && !(isSmall && isAlsoLowerCase(word.key)) ? knownSpelling(word) : undefined;
  if (OCLOCK.test(word.key) && word.previous) return word.key;
  if (own !== undefined) return amongCapitals ? (known ?? own) : own;
  if (known) return known;
  if (isGreekSymbol(word) && letters.language !== 'el') return word.text;
  if (isAroundAmpersand(word) && !isSmall) return word.text;
  const lower = letters.lower(word.text);
  if (properNouns?.has(word.start))
    return amongCapitals ? raiseWord(lower, letters) : letters.raise(lower);
  if (!word.previous) return takesCapital(word) ? letters.raise(lower) : word.text;
  if (word.text === lower) return lower;
  return keepsCapital(word, sentence) ? word.text[0] + letters.lower(word.text.slice(1)) : lower;
}

/** "I", initials, letters used as names, and the first word of what someone said. */
function keepsCapital(word: Word, { amongCapitals, letters, properNouns }: Sentence): boolean {
  const { key, before, after } = word;
  if ((key === 'ph' && after === '.') || (properNouns && opensSpeech(word))) return true;
  if (!/^[a-z](?:['’](?:[smd]|ll|ve))?$/.test(key)) return false;
  const dotted = dottedLetters(word);
  if (/^(?:eg|ie|aka|mph|rpm)$/.test(dotted) || (amongCapitals && /^[ap]m$/.test(dotted)))
    return false;
  if (key === 'e' && isHyphen(after)) return false;
  // Other languages have more words of one letter.
  if (letters.language !== 'en') return after.startsWith('.');
  // The s of word(s).
  return key === 'a' ? isLetterA(word) : before !== '(';
}

/** She said, "We left", but not the second half of "We left," she said, "and came back". */
function opensSpeech({ key, before, previous }: Word): boolean {
  if (!/^[,:]\s+["“‘']$/.test(before)) return false;
  if (before[0] === ':') return true;
  const lead = [previous, previous?.previous, previous?.previous?.previous];
  const resumes =
    /^(?:and|but|or|because|is|was)$/.test(key) ||
    lead.some((word) => /,["”’']|["”’'],/.test(word?.before ?? ''));
  return (
    !resumes &&
    lead.some((word) => isSpeechVerb(word?.key) || /^(?:say|add|ask)ing$/.test(word?.key ?? ''))
  );
}
