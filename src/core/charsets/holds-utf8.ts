// Whether bytes that are not valid UTF-8 hold some all the same, as a file that two editors saved does.
import { loadIconv } from '../text/on-first-use';
import { encode, type Encoding, UTF_8 } from './code-pages';
import { costInAnyLanguage } from './plausibility/text-cost';

/** Characters outside ASCII that are all valid, and the letters after them. */
const VALID_RUN = /(?<![^\0-\x7f])[^\0-\x7f\ufffd]+(?![^\0-\x7f])[a-z]{0,8}/gi;
const LETTERS_BEFORE = /(?<![^\0-\x7f])[a-z]*$/i;
const LONGEST_WORD = 40;
const MOST_WORDS = 300;
/** Short words of other encodings are valid by chance, but do not read this many bits better so. */
const CLEAR_LEAD = 16;

/** `legacy` is the encoding that suits the rest, if any does. */
export function holdsUtf8(bytes: Uint8Array, legacy: Encoding | undefined): boolean {
  const text = new TextDecoder().decode(bytes);
  const tried = new Set<string>();
  for (const { 0: run, index } of text.matchAll(VALID_RUN)) {
    if (!legacy || run.length > LONGEST_WORD) return true;
    const word = (LETTERS_BEFORE.exec(text.slice(Math.max(0, index - 8), index))?.[0] ?? '') + run;
    if (tried.has(word)) continue;
    const asLegacy = loadIconv().decode(encode(word, UTF_8), legacy.id);
    if (costInAnyLanguage(asLegacy) - costInAnyLanguage(word) > CLEAR_LEAD) return true;
    if (tried.add(word).size === MOST_WORDS) break;
  }
  return false;
}
