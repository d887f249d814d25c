// The classes of characters that the model tells apart. Emoji aside, each takes the first that fits.
const set = (members: string) => new RegExp(`[${members}]`, 'v');

const EMOJI = String.raw`[\p{Extended_Pictographic}\p{Emoji_Modifier}\p{RI}\ufe0f\u20e3]--[©®™\u2190-\u21ff\u2500-\u25ff]`;

const NON_LETTERS = [
  String.raw`\x20\t\n\r`,
  String.raw`\p{Cc}`,
  String.raw`\p{Cn}\p{Co}\p{Cs}`,
  String.raw`\p{Z}`,
  String.raw`0-9`,
  String.raw`.,:;!?…`,
  String.raw`\(\[\{<`,
  String.raw`\)\]\}>`,
  String.raw`"'\x60`,
  String.raw`_\&`,
  String.raw`=+*\/\|\^~\-`,
  String.raw`\p{ASCII}--\p{L}`,
  String.raw`«‹„‚“‘¡¿`,
  String.raw`»›”’`,
  String.raw`\p{Pd}`,
  String.raw`\u2500-\u259f`,
  String.raw`[\p{Sm}¬°µ]--[\u2190-\u21ff]`,
  String.raw`\p{No}ªºⁿ`,
  String.raw`\u3000-\u3004\u3008-\u303f\u30fb\uff01-\uff20\uff5b-\uff65`,
  String.raw`\p{Cf}`,
  String.raw`\p{Sk}ˆˇ`,
  String.raw`\p{S}§¶†‡•·‰`,
  String.raw`\p{Nd}`,
  String.raw`\p{P}\p{N}`,
].map(set);

const CASED_SCRIPTS = ['Latin', 'Cyrillic', 'Greek', 'Armenian'];
const OTHER_SCRIPTS =
  `Arabic Hebrew Syriac Thaana Nko Devanagari Bengali Gurmukhi Gujarati Oriya Tamil
  Telugu Kannada Malayalam Sinhala Thai Lao Tibetan Myanmar Khmer Georgian Ethiopic Hangul Hiragana
  Han`.split(/\s+/);

const LETTERS = [
  // Like the letters of a script, emoji go on after a space.
  EMOJI,
  'a-z',
  'A-Z',
  String.raw`\uff66-\uff9f`,
  String.raw`\u30a1-\u30ff`,
  String.raw`\u0250-\u02ff`,
  String.raw`\p{sc=Inherited}`,
  String.raw`\p{M}&&[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Cyrillic}]`,
  ...CASED_SCRIPTS.flatMap((name) => [`\\p{sc=${name}}&&\\p{Lu}`, `\\p{sc=${name}}`]),
  ...OTHER_SCRIPTS.map((name) => `\\p{sc=${name}}`),
  String.raw`\p{Any}`,
].map(set);

const CLASSES = [...NON_LETTERS, ...LETTERS];

export const CLASS_COUNT = CLASSES.length;
export const FIRST_LETTER_CLASS = NON_LETTERS.length;
const EMOJI_CLASS = FIRST_LETTER_CLASS;

export function classOf(codePoint: number): number {
  const character = String.fromCodePoint(codePoint);
  if (CLASSES[EMOJI_CLASS].test(character)) return EMOJI_CLASS;
  return CLASSES.findIndex((members) => members.test(character));
}
