// Where a title, a subtitle or a title inside one starts and ends.
import { isAbbreviated, isLeadIn, isTitle } from '../../prose/sentences/abbreviations';
import { isExclaimedName } from '../../prose/sentences/vocabulary';
import type { Word } from '../words';
import type { TitleStyle } from './styles';
import { isArticle, isElided } from './vocabulary';

/** Judgements look at no more of a gap than this. */
const VIEW = 16;
const OPENING_QUOTE = /(?:[“‘«„‹¿¡]|[\s([—–]["'])[\s*_\u0002]?[*_\u0002]*$/;
const CLOSING_QUOTE = /^[*_\u0002]*[,.]?(?:[”»›)]|"(?:\W|$))/;

export function opensTitle(word: Word, style: TitleStyle): boolean {
  const { previous, key } = word;
  if (!previous) return true;
  if (word.before === ' ') return false;
  const gap = word.before.slice(-VIEW);
  if (isBreak(previous) || OPENING_QUOTE.test(gap)) return true;
  if (style.raisesAfterDash && /—|--|\s[-–]\s/.test(gap)) return true;
  // [Draft] The End
  if (gap === '] ' && !previous.previous) return true;
  // Moby-Dick; or, The Whale
  const isSecondTitle = previous.key === 'or' && gap[0] === ',' && /^[;,]/.test(previous.before);
  return isSecondTitle || (isArticle(key) && /\s[-–—]\s|\($/.test(gap));
}

export function closesTitle(word: Word): boolean {
  if (!word.next) return true;
  if (word.after === ' ') return false;
  const gap = word.after.slice(0, VIEW);
  return isBreak(word) || CLOSING_QUOTE.test(gap) || /^[,.]?['’]\W|^[?!;]|^\s[-–]\s/.test(gap);
}

/** Whether a colon, a sentence end or the edge of a cell follows. */
function isBreak({ key, before, after }: Word): boolean {
  const gap = after.slice(0, VIEW);
  if (/[:|•·\t\u0003]/.test(gap)) return true;
  // After a closing quote the title goes on: “Why?” and Other Questions.
  if (/^[^?!]?[?!]+[*_\u0002]*\s/.test(gap)) return !isExclaimedName(key);
  const isShortForm =
    before === '.' || isAbbreviated(key) || isLeadIn(key) || isTitle(key) || key === 'al';
  return !isShortForm && /^[)”"’']?\.[*_\u0002”"’']*\s(?!\.)/.test(gap);
}

/** The rest of a word that something interrupts, as in Word(s), (Re)use and ’n’. */
export function continuesWord({ previous, key, before, after }: Word): boolean {
  if (!previous || before === ' ') return false;
  if (isElided(key) && /['’‘]$/.test(before)) return true;
  if (before === '(' || before === '[') return /^[)\]]/.test(after) && key.length <= 3;
  return (
    before === ')' || before === ']' || (previous.key.length === 1 && /^\u0002+$/.test(before))
  );
}
