// The words of a sentence, each with what is known of it and whether it was found to be a name.
import { remembered } from '../../../text/remembered';
import { isTitle } from '../../prose/sentences/abbreviations';
import { hasInnerCapital, ownSpelling } from '../capitals';
import { knownSpelling } from '../known-spellings';
import type { Letters } from '../letters';
import { isHyphen, type Word, wordAfter } from '../words';
import { isCalendarName } from './calendar-names';
import { leadsCommonNoun } from './function-words';
import { isProperAdjective, isVerb, type Kind, kindOf } from './lexicon';
import { listedForm } from './stems';

export interface Term {
  word: Word;
  /** The listed form, without a possessive ending. */
  key: string;
  /** `spelled` has capitals of its own: NASA, McCoy. `other` is a number, code or another script. */
  kind: Kind | 'initial' | 'spelled' | 'other';
  isPossessive: boolean;
  isName: boolean;
  /** The neighbours that could be in one name with it: no comma, bracket or quote lies between. */
  previous?: Term;
  next?: Term;
}

const POSSESSIVE = /'s$/;
const rememberedKind = remembered(kindOf);

export function termsOf(words: Word[], amongCapitals: boolean, letters: Letters): Term[] {
  let last: Term | undefined;
  return words.map((word) => {
    const listed = listedForm(word.text);
    const key = listed.replace(POSSESSIVE, '');
    const isPossessive =
      key !== listed ||
      (key.endsWith('s') && /^['’]\s/.test(word.after) && !/['‘]$/.test(word.before));
    const isSpelled = ownSpelling(word, amongCapitals, letters) ?? knownSpelling(word);
    const kind = isSpelled && !/^\d/.test(key) ? 'spelled' : kindOfWord(word, key);
    const term: Term = { word, key, kind, isPossessive, isName: false };
    if (last && touches(last)) [last.next, term.previous] = [term, last];
    return (last = term);
  });
}

function kindOfWord(word: Word, key: string): Term['kind'] {
  if (!/^[a-z'ßøłđæœı]{1,40}$/.test(key)) return 'other';
  if (key.length > 1) return rememberedKind(key);
  return word.after.startsWith('.') && word.text !== key ? 'initial' : 'function';
}

function touches({ word, key, kind }: Term): boolean {
  if (wordAfter(word) || isHyphen(word.after) || /^(?: & |['’]\s)$/.test(word.after)) return true;
  return /^\.\s*$/.test(word.after) && (kind === 'initial' || isTitle(key) || key === 'st');
}

export function mark(...terms: Term[]): void {
  for (const term of terms) term.isName = true;
}

export function followsDeterminer({ previous }: Term): boolean {
  return leadsCommonNoun(previous?.key);
}

/** The name of a person or a place, and so not French or Monday. */
export function isPlainName(term: Term | undefined): boolean {
  return term?.isName === true && !isProperAdjective(term.key) && !isCalendarName(term.key);
}

/** A word that is sure to have its capital, by whatever cause. */
export function isCapitalized(term: Term | undefined): boolean {
  return term !== undefined && (term.isName || term.kind === 'spelled' || term.kind === 'initial');
}

/** A word that can be a part of a name: a noun or an adjective. */
export function isNominal(term: Term | undefined): boolean {
  if (!term || term.kind === 'function' || term.kind === 'other') return false;
  return term.kind !== 'common' || !isVerb(term.key);
}

/** McCoy and O’Neill, but not NASA. */
function isSpelledSurname({ word }: Term): boolean {
  return hasInnerCapital(word) && /^(?:Ma?c|O['’]|D[aei'’]|L[ae])[A-Z][a-z]/.test(word.text);
}

export function isPerson(term: Term | undefined): boolean {
  return isPlainName(term) || (term?.kind === 'spelled' && isSpelledSurname(term));
}

export function mayBeName(term: Term | undefined): boolean {
  return term?.kind === 'either' || term?.kind === 'unknown' || isPerson(term);
}
