import { eachGrapheme } from './graphemes';
import { loadEastAsianWidth, onFirstUse } from './on-first-use';

/** The core cannot know the editor's tab size, and this is the usual one. */
const TAB_WIDTH = 4;

const patterns = onFirstUse(() => ({
  emoji: /^\p{Emoji_Presentation}(?!\ufe0e)|^\p{Emoji}[\ufe0f\u20e3\p{Emoji_Modifier}]/u,
  // The ranges are the vowels and final consonants of Hangul, which join the letter before them.
  takesNoColumn: /[\p{Mn}\p{Me}\p{Cc}\p{DI}\u1160-\u11ff\ud7b0-\ud7ff]/u,
}));

/** The columns that a line takes in a fixed-width font: two for CJK and emoji, none for marks. */
export function displayWidth(line: string): number {
  if (!/[^ -~]/.test(line)) return line.length;
  let width = 0;
  for (const grapheme of eachGrapheme(line)) width += graphemeWidth(grapheme);
  return width;
}

function graphemeWidth(grapheme: string): number {
  if (grapheme === '\t') return TAB_WIDTH;
  const { emoji, takesNoColumn } = patterns();
  if (emoji.test(grapheme)) return 2;
  let width = 0;
  for (const character of grapheme) {
    if (!takesNoColumn.test(character))
      width += loadEastAsianWidth().eastAsianWidth(character.codePointAt(0)!);
  }
  return width;
}
