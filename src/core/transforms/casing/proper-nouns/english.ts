import type { Term } from './terms';
import { isForeignFunctionWord } from './function-words';

/** The locale is English unless the user sets it, and in another language every word is unknown. */
export function isEnglish(terms: Term[]): boolean {
  let lead = 0;
  let known = 0;
  let unknown = 0;
  for (const { key, kind } of terms) {
    if (isForeignFunctionWord(key)) lead--;
    else if (kind === 'function' && key.length > 1) lead++;
    if (kind === 'unknown') unknown++;
    else if (kind !== 'other') known++;
  }
  return lead > 0 || (lead === 0 && known > unknown);
}
