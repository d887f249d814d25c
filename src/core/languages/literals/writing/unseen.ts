// Which characters a reader of the source could not see, or could take for others.
import { onFirstUse } from '../../../text/on-first-use';

/** Controls, odd spaces, ignorable and private characters, noncharacters, and all surrogates. */
const SUSPECTS = `0-1f 7f-a0 ad 34f 61c 115f-1160 1680 17b4-17b5 180b-180f 2000-200f 2028-202f
  205f-206f 3000 3164 d800-f8ff fdd0-fdef fe00-fe0f feff ffa0 fff0-fffb fffe-ffff`;

/** Has a 1 for each UTF-16 unit that may start such a character. `isSeen` has the last word. */
export const maybeUnseen = onFirstUse((): Uint8Array => {
  const table = new Uint8Array(0x10000);
  for (const range of SUSPECTS.split(/\s+/)) {
    const [first = 0, last = first] = range.split('-').map((digits) => parseInt(digits, 16));
    table.fill(1, first, last + 1);
  }
  return table;
});

const patterns = onFirstUse(() => ({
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

/** For a character that `maybeUnseen` suspects. */
export function isSeen(text: string, index: number, codePoint: number): boolean {
  if (codePoint < 0x200d) return false;
  if (codePoint >= 0x1f000 && codePoint < 0x1fc00) return true;
  const { unseen, partOfEmoji } = patterns();
  unseen.lastIndex = partOfEmoji.lastIndex = index;
  return (codePoint > 0xffff && !unseen.test(text)) || partOfEmoji.test(text);
}

export function hasUnseen(text: string): boolean {
  const isSuspect = maybeUnseen();
  for (let index = 0; index < text.length; index++) {
    if (!isSuspect[text.charCodeAt(index)]) continue;
    const codePoint = text.codePointAt(index)!;
    if (!isSeen(text, index, codePoint)) return true;
    if (codePoint > 0xffff) index++;
  }
  return false;
}
