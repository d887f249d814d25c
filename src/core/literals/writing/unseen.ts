// Which characters a reader of the source could not see, or could take for others.
import { onFirstUse } from '../../on-first-use';

/**
 * For a character class: controls, odd spaces, ignorable and private characters, noncharacters.
 * It has all surrogates, so `isSeen` has the last word.
 */
export const MAYBE_UNSEEN =
  '\\0-\\x1f\\x7f-\\xa0\\xad\\u034f\\u061c\\u115f\\u1160\\u1680\\u17b4\\u17b5\\u180b-\\u180f' +
  '\\u2000-\\u200f\\u2028-\\u202f\\u205f-\\u206f\\u3000\\u3164\\ud800-\\uf8ff\\ufdd0-\\ufdef' +
  '\\ufe00-\\ufe0f\\ufeff\\uffa0\\ufff0-\\ufffb\\ufffe\\uffff';

const patterns = onFirstUse(() => ({
  // eslint-disable-next-line no-misleading-character-class -- each mark is meant on its own
  candidates: new RegExp(`[${MAYBE_UNSEEN}]`, 'g'),
  unseen: /[\p{Default_Ignorable_Code_Point}\p{Cf}\p{Co}\p{Noncharacter_Code_Point}]/uy,
  // In an emoji these change the picture, so they can be seen.
  partOfEmoji: new RegExp(
    [
      '(?<=\\p{Extended_Pictographic})[\\ufe0e\\ufe0f]',
      '(?<=[\\d#*])\\ufe0f\\u20e3',
      '(?<=\\p{Extended_Pictographic}[\\ufe0f\\p{Emoji_Modifier}]?)\\u200d\\p{Extended_Pictographic}',
      '(?<=\\u{1f3f4}[\\u{e0061}-\\u{e007a}]{0,5})(?=[\\u{e0061}-\\u{e007a}]{0,5}\\u{e007f})',
    ].join('|'),
    'uy',
  ),
}));

/** For a character that starts with one of `MAYBE_UNSEEN`. */
export function isSeen(text: string, index: number, codePoint: number): boolean {
  if (codePoint < 0x200d) return false;
  if (codePoint >= 0x1f000 && codePoint < 0x1fc00) return true;
  const { unseen, partOfEmoji } = patterns();
  unseen.lastIndex = partOfEmoji.lastIndex = index;
  return (codePoint > 0xffff && !unseen.test(text)) || partOfEmoji.test(text);
}

export function hasUnseen(text: string): boolean {
  const { candidates } = patterns();
  candidates.lastIndex = 0;
  while (candidates.test(text)) {
    const index = candidates.lastIndex - 1;
    const codePoint = text.codePointAt(index)!;
    if (!isSeen(text, index, codePoint)) return true;
    if (codePoint > 0xffff) candidates.lastIndex++;
  }
  return false;
}
