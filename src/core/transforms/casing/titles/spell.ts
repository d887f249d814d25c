// The spelling of one word of a title.
import type { Span } from '../../../text/edits';
import { isAroundAmpersand, isRomanNumeral, ownSpelling } from '../capitals';
import { knownSpelling } from '../known-spellings';
import type { Letters } from '../letters';
import { isGreekSymbol, isUnitSymbol } from '../symbols';
import { dottedLetters, isHyphen, type Word, wordBefore } from '../words';
import { closesTitle, continuesWord, opensTitle } from './edges';
import { isMinorWord } from './minor-words';
import { isNameParticle } from './name-particles';
import type { TitleStyle } from './styles';
import { isBoundPrefix, isPreposition, isProperAdjective } from './vocabulary';

/** What holds for all the words of a title. */
export interface Title {
  /** Without one, every word is raised. */
  style: TitleStyle | undefined;
  letters: Letters;
  amongCapitals: boolean;
  bounds: Span;
}

/** Of articles, conjunctions and units. */
const LONGEST_SMALL_WORD = 4;

export function spellInTitle(word: Word, title: Title): string {
  const { style, letters, amongCapitals } = title;
  if (isOrdinary(word, style)) return letters.raise(word.text);
  if (style && isInnerLink(word, title)) return word.text;
  const own = ownSpelling(word, amongCapitals, letters);
  const known = letters.language === 'en' ? knownSpelling(word) : undefined;
  if (own !== undefined) return amongCapitals ? (known ?? own) : own;
  if (isGreekSymbol(word) && letters.language !== 'el') return word.text;
  const lower = word.text === word.key ? word.text : letters.lower(word.text);
  if (isAroundAmpersand(word)) return lower.replace(/^[^'’]+/, letters.upper);
  const asTyped = amongCapitals ? lower : word.text;
  if (continuesWord(word)) return asTyped;
  if (known) return known;
  if (style && word.previous) {
    const isMinor = isMinorWord(word, style);
    if ((isMinor || staysAsTyped(word, style, amongCapitals)) && !isFirst(word, style, title)) {
      if (!isMinor) return asTyped;
      if (!style.raisesLastWord || !isLast(word, title)) return lower;
    }
  }
  return isNumeral(word) ? letters.upper(lower) : raiseWord(lower, letters);
}

/** Most words are of this kind, which no rule below is about. */
function isOrdinary(word: Word, style: TitleStyle | undefined): boolean {
  const { key, text, isPlain } = word;
  if (!isPlain || key.length <= LONGEST_SMALL_WORD || text !== key) return false;
  if (key.length <= (style?.longestPreposition ?? 0) && isPreposition(key)) return false;
  return !knownSpelling(word) && !/^(?:mc|[lx][xv]|della$)/.test(key);
}

/** Most of the others are these, which every style lowers between two words. */
function isInnerLink({ text, before, after, previous, next }: Word, { bounds }: Title): boolean {
  const isLink = text === 'the' || text === 'and' || text === 'of';
  const isInner = before === ' ' && after === ' ' && previous !== undefined && next !== undefined;
  return isLink && isInner && bounds.start < 0;
}

function isFirst(word: Word, style: TitleStyle, { bounds }: Title): boolean {
  return (word.start === bounds.start && !isUnitSymbol(word)) || opensTitle(word, style);
}

function isLast(word: Word, { bounds }: Title): boolean {
  const endsBeforeBracket = word.start + word.text.length === bounds.end && isPreposition(word.key);
  return endsBeforeBracket || closesTitle(word);
}

/** Lower case is right for these, unless the writer knew better. */
function staysAsTyped(word: Word, style: TitleStyle, amongCapitals: boolean): boolean {
  const { key, before } = word;
  const previous = word.previous!;
  if (isHyphen(before)) {
    if (/^[a-g]$/.test(previous.key) && /^(?:flat|sharp)$/.test(key)) return true;
    if (style.lowersAfterPrefix && isBoundPrefix(previous.key)) return !isProperAdjective(key);
  }
  if (key.length === 1 && /^(?:eg|ie|[ap]m)$/.test(dottedLetters(word)))
    return previous.before !== '.';
  if (key[0] === 'v' && (isVersus(word) || /^v\d+$/.test(key))) return true;
  // Among capitals, nothing tells 5 m from 5 M.
  if (isUnitSymbol(word)) return !amongCapitals || key.length > 1 || key === 'x';
  return isNameParticle(word);
}

/** "Hill v. Ohio", but "Henry V and His Archers". */
function isVersus({ key, after, next }: Word): boolean {
  if (key !== 'v' || !next || !/^\.?\s$/.test(after)) return false;
  return !isPreposition(next.key) && next.key !== 'and';
}

/** Xi and Vi are names too, so they count only at the end of a phrase. */
function isNumeral(word: Word): boolean {
  if (!isRomanNumeral(word.key)) return false;
  if (word.key !== 'xi' && word.key !== 'vi') return true;
  const previous = wordBefore(word);
  return previous !== undefined && !isPreposition(previous.key) && closesTitle(word);
}

/** O’Neill, D’Arcy and McCoy have two capitals; o’er has one. */
const NAME_PREFIX = /^(?:[odl]['’](?!you$)|mc)(?=[^'’]{3})/;
const FRENCH_PHRASE = /^d['’](?:[ée]tat|[êe]tre|oeuvres?|ivoire)$/;

export function raiseWord(lower: string, { raise }: Letters): string {
  const prefix = "c'’".includes(lower[1] ?? ' ') && NAME_PREFIX.exec(lower)?.[0];
  if (!prefix) return raise(lower);
  return (FRENCH_PHRASE.test(lower) ? prefix : raise(prefix)) + raise(lower.slice(prefix.length));
}
