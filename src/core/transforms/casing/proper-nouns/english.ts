// The locale is English unless the user sets it, and in another language every word is unknown.
import { wordSet } from '../../../text/word-set';
import { isForeignFunctionWord } from './function-words';
import type { Term } from './terms';

/** Unlike "in", "no" and "was", these are in no other language. */
const isOnlyEnglish = wordSet(`
  the and with from that this these they their his she you your has have had were are been would said says
  which who what how why when where after about into for it at`);

export function isEnglish(terms: Term[]): boolean {
  let lead = 0;
  let listed = 0;
  let unknown = 0;
  for (const { key, kind } of terms) {
    if (isOnlyEnglish(key)) lead++;
    if (isForeignFunctionWord(key)) lead--;
    else if (kind === 'unknown') unknown++;
    // Short words are often another language's too.
    else if (kind !== 'other') listed += key.length > 3 || kind === 'spelled' ? 1 : 0.4;
  }
  if (lead === 0) return listed > 2 * unknown;
  return lead > 0 ? listed + lead > unknown / 2 : listed > 2 * (unknown - lead);
}
