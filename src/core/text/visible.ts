import { formatCodePoint } from './character-names';
import { onFirstUse } from './on-first-use';

const unseen = onFirstUse(() => {
  const invisible = String.raw`[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]`;
  // In an emoji these change the picture, so they can be seen.
  const inEmoji = String.raw`(?<=\p{Extended_Pictographic})\ufe0f|(?<=\p{Extended_Pictographic}[\ufe0f\p{Emoji_Modifier}]?)\u200d\p{Extended_Pictographic}`;
  return new RegExp(String.raw`(?![ \t\n]|${inEmoji})${invisible}`, 'gu');
});

/** Writes what cannot be seen as ⟨U+200B⟩, and marks the line breaks that would not show. */
export function madeVisible(text: string): string {
  return text
    .replace(/\r(?=\n)/g, '␍')
    .replace(unseen(), (character) => `⟨${formatCodePoint(character.codePointAt(0)!)}⟩`)
    .replace(/(?<![^\n])\n/g, '⏎\n')
    .replace(/⏎?\n$/, '⏎');
}
