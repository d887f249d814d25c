import { wordSet } from '../../../text/word-set';

export const isPlainMonth = wordSet(
  'january february april june july september october november december',
);
const isWeekday = wordSet('monday tuesday wednesday thursday friday saturday sunday');
/** Common words too. */
export const isMonthToo = wordSet('may march august');

export function isCalendarName(key: string): boolean {
  return isPlainMonth(key) || isMonthToo(key) || isWeekday(key);
}
