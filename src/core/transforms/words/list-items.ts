// Words as the items of a list: with the signs that tell them apart, and the commas between them.
import { onFirstUse } from '../../text/on-first-use';
import { isSpace, isWord } from './terms';

const sign = onFirstUse(() => /^(?!\|)[\p{Sc}\p{Sm}\p{Sk}#%‰°′″*@&/\\-]$/u);

/** These are signs only at the start of a word: .NET, .5, !important. */
const LEADING_SIGN = /^[.!]$/;
const SEPARATOR = /^[,;|、，；،]$/;
const END_OF_LIST = /^[.!?)\]}。]$/;
const EMPTY_QUOTES = /^(?:""|''|“”|‘’|«»)$/;

/** Joins each word to the signs that touch it, so that c, c++, $10, -10 and a=1 are one term each. */
export function withSigns(terms: string[]): string[] {
  const joined: string[] = [];
  let previous: 'word' | 'sign' | undefined;
  terms.forEach((term, index) => {
    const leads =
      LEADING_SIGN.test(term) && isSpace(terms[index - 1] ?? ' ') && isWord(terms[index + 1] ?? '');
    const kind = isWord(term) ? 'word' : leads || sign().test(term) ? 'sign' : undefined;
    // Two words touch only in a script without spaces.
    if (kind && previous && (kind === 'sign' || previous === 'sign'))
      joined[joined.length - 1] += term;
    else joined.push(term);
    previous = kind;
  });
  return joined;
}

/** Where a dropped word was all that was left of an item, its quotes and one comma go with it. */
export function withoutEmptiedItem(kept: string[], following: string[]): number {
  const quotes = EMPTY_QUOTES.test(`${kept.at(-1)}${following[0]}`) ? 1 : 0;
  const next = following.slice(quotes).find((term) => !isSpace(term));
  const endsItem = next === undefined || SEPARATOR.test(next) || END_OF_LIST.test(next);
  let start = kept.length - quotes;
  if (isSpace(kept[start - 1])) start--;
  if (endsItem && SEPARATOR.test(kept[start - 1] ?? '')) kept.length = start - 1;
  else kept.length -= quotes;
  return quotes;
}
