// The months that are also common words: May, March and August.
import { wordSet } from '../../../text/word-set';
import { isSubject } from '../titles/vocabulary';
import { isHyphen } from '../words';
import { isMonthToo, isPlainMonth } from './calendar-names';
import { followsDeterminer, type Term } from './terms';

const isShortMonth = wordSet('jan feb mar apr jun jul aug sep sept oct nov dec');

const precedesMonth = wordSet('in since until till during last next early late mid of');
const mayPrecedeMonth = wordSet('from by through between before after for on');
/** After "may", these do not make it a verb. */
const followsMonth = wordSet('and or to of in at when last this next with after was is');
const DAY_OR_YEAR = /^(?:[0-3]?\d(?:st|nd|rd|th)?|[12]\d{3})$/;

/** "May 5", "3 March" and "in August", but not "you may" or "a long march". */
export function isMonth(term: Term): boolean {
  const { key, word, previous, next } = term;
  if (!isMonthToo(key) && !isShortMonth(key)) return false;
  const hasSubject = isSubject(previous?.key);
  const isCounted = /^(?:miles|km|kilomet)/.test(next?.next?.key ?? '');
  if (/^\.?\s+$/.test(word.after) && DAY_OR_YEAR.test(word.next?.key ?? ''))
    return !hasSubject && !isCounted;
  if (isShortMonth(key)) return DAY_OR_YEAR.test(previous?.key ?? '');
  if (precedesMonth(previous?.key))
    return key !== 'march' || !followsDeterminer(previous!) || next !== undefined;
  if (key === 'may' && next && !followsMonth(next.key)) return false;
  if (key === 'august' && !/^(?:an|most|his|her|this)$/.test(previous?.key ?? '')) return true;
  if (DAY_OR_YEAR.test(previous?.key ?? '') || mayPrecedeMonth(previous?.key)) return true;
  const near = [word.previous, word.previous?.previous, word.next, word.next?.next];
  return near.some((each) => isPlainMonth(each?.key)) || (key === 'may' && isHyphen(word.before));
}
