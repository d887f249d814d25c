// The spelling of one word of a title.
import { isAroundAmpersand, isRomanNumeral, ownSpelling } from '../capitals';
import type { Letters } from '../letters';
import { isHyphen, type Word, wordBefore } from '../words';
import { closesTitle, continuesWord, opensTitle } from './edges';
import { isMinorWord, isNameParticle } from './minor-words';
import type { TitleStyle } from './styles';
import { isBoundPrefix, isPreposition, isUnit } from './vocabulary';

/** Without a style, every word is raised. */
export function spellInTitle(
  word: Word,
  style: TitleStyle | undefined,
  amongCapitals: boolean,
  letters: Letters,
): string {
  const own = ownSpelling(word, amongCapitals, letters);
  if (own !== undefined) return own;
  const lower = word.text === word.key ? word.text : letters.lower(word.text);
  if (isAroundAmpersand(word)) return lower.replace(/^[^'’]+/, letters.upper);
  const asTyped = amongCapitals ? lower : word.text;
  if (continuesWord(word)) return asTyped;
  if (style && word.previous) {
    if (isMinorWord(word, style)) {
      const isRaised = opensTitle(word, style) || (style.raisesLastWord && closesTitle(word));
      if (!isRaised) return lower;
    } else if (word.key === 'vs' && word.next) return lower;
    else if (staysAsTyped(word, style) && !opensTitle(word, style)) return asTyped;
  }
  return isNumeral(word) ? letters.upper(lower) : raiseWord(lower, letters);
}

/** Lower case is right for these, unless the writer knew better. */
function staysAsTyped(word: Word, style: TitleStyle): boolean {
  const { key, before, after, previous, next } = word;
  if (isHyphen(before)) {
    if (/^[a-g]$/.test(previous!.key) && /^(?:flat|sharp)$/.test(key)) return true;
    if (style.lowersAfterPrefix && isBoundPrefix(previous!.key)) return true;
  }
  if (key.length === 1) {
    const pair = after === '.' ? key + next?.key : before === '.' ? previous!.key + key : '';
    if (/^(?:eg|ie|[ap]m)$/.test(pair) && previous!.before !== '.') return true;
    if (key === 'v')
      return (
        next !== undefined &&
        /^\.?\s$/.test(after) &&
        !isPreposition(next.key) &&
        next.key !== 'and'
      );
  }
  return (isUnit(key) && /^\d/.test(wordBefore(word)?.key ?? '')) || isNameParticle(word);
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

function raiseWord(lower: string, { raise }: Letters): string {
  const prefix = NAME_PREFIX.exec(lower)?.[0];
  return prefix ? raise(prefix) + raise(lower.slice(prefix.length)) : raise(lower);
}
