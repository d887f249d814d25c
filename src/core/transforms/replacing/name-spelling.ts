// How a name is spelled where it was found, and another name in that spelling.
import { onFirstUse } from '../../text/on-first-use';
import { wordsOfName } from '../casing/identifiers';
import type { Letters } from '../casing/letters';

export interface Name {
  words: string[];
  /** What stood between the first two words as they were typed. Humps have nothing. */
  joiner: string;
}

export const JOINERS = ['', '_', '-', ' ', '.'];

const patterns = onFirstUse(() => ({
  notName: /[^\p{L}\p{M}\p{N}_. -]|^[_. -]|[_. -]$|[_. -]{2}/u,
  lower: /\p{Ll}/u,
  raised: /^[\p{Lu}\p{Lt}]/u,
  acronym: /^\p{Lu}[\p{Lu}\p{N}]/u,
}));

/** Text with other punctuation, such as `don't` or `f(x)`, counts as one word. */
export function readName(text: string): Name {
  if (text === '' || patterns().notName.test(text)) return { words: [text], joiner: '' };
  const words = wordsOfName(text);
  return { words, joiner: /^[_. -]?/.exec(text.slice(words[0]!.length))![0] };
}

export function isRaised(word: string): boolean {
  return patterns().raised.test(word);
}

export function isUpperCase(text: string): boolean {
  return !patterns().lower.test(text) && text !== text.toLowerCase();
}

/** The words of `name`, in the case of the words that were `found`, and with `joiner` between them. */
export function spellLike(found: string[], joiner: string, name: Name, letters: Letters): string {
  const { words } = name;
  const whole = found.join('');
  // One capital may as well start a word.
  if (isUpperCase(whole) && whole.length > 1) return letters.upper(words.join(joiner));
  const hasAcronyms = !isUpperCase(words.join('')) || (words.length === 1 && isRaised(whole));
  const spelled = words.map((word, index) => {
    const model = index === 0 ? found[0]! : found.at(-1)!;
    const isHump = index > 0 && joiner === '';
    const isInSentence = index > 0 && found.length === 1 && joiner === ' ';
    const raises = isHump || (isRaised(model) && !isInSentence);
    // The ID of userID stays in accountID, and one typed as an acronym stays one where it can.
    const kept = found.find((each) => letters.lower(each) === letters.lower(word));
    const acronym = kept ?? (hasAcronyms ? word : '');
    if ((raises || joiner === ' ') && patterns().acronym.test(acronym)) return acronym;
    return raises ? letters.raise(letters.lower(word)) : letters.lower(word);
  });
  return spelled.join(joiner);
}
