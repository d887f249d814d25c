// Where an invisible character has work to do. Every repeat is bounded, so each test takes
// constant time.
import { onFirstUse } from '../../../text/on-first-use';
import type { Line } from './line';
import type { FileFact } from './surroundings';

const scripts = (names: string): string =>
  names.replace(/\w+ ?/g, (name) => String.raw`\p{scx=${name.trim()}}`);

/** Listing the scripts that never join keeps those that Unicode adds later on the quiet side. */
const NEVER_JOINING = scripts('Latn Grek Cyrl Armn Geor Hani Hira Kana Hang Bopo Zyyy Zinh');
const JOINING_LETTER = String.raw`(?![${NEVER_JOINING}])[\p{L}\p{M}]`;

/** These put no spaces between words, and mark where a line may break with a zero-width one. */
const UNSPACED = String.raw`[\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tibt}\p{sc=Lana}\p{sc=Tale}\p{sc=Talu}\p{sc=Tavt}\p{sc=Java}\p{sc=Bali}]`;

/** Typists double these. A longer row is no slip, and may hide data. */
const REDUNDANT = String.raw`[\u200b-\u200f\u2060]{0,4}`;

/** Unicode reserves room for future emoji in this property, so old runtimes know new emoji too. */
const PICTOGRAPH = String.raw`\p{Extended_Pictographic}`;

/** A black flag, a region's code such as "gbsct" in tags, and the cancel tag. */
const FLAG_START = String.raw`\u{1f3f4}`;
const FLAG_TAG = String.raw`[\u{e0030}-\u{e0039}\u{e0061}-\u{e007a}]`;
const FLAG = String.raw`${FLAG_START}${FLAG_TAG}{3,5}\u{e007f}`;

/** Symbols and letters that have standardized variants, besides the ideographs. */
const HAS_VARIANTS = String.raw`(?![\0-\xff])[\p{Sm}\p{sc=Mymr}\p{sc=Phag}\p{sc=Mani}\p{sc=Egyp}\u{1d49c}-\u{1d4b5}ℬℰℱℋℐℒℳℛ‘’“”、。！，．：；？０]`;

const after = (base: string, characters: string): string => `(?<=${base})[${characters}]`;
const beside = (letter: string, characters: string): string =>
  `(?<=${letter}${REDUNDANT})[${characters}]|[${characters}](?=${REDUNDANT}${letter})`;

/** The characters that a job is for, and a pattern that matches one of them doing it. */
const JOBS: [characters: RegExp, pattern: string][] = [
  [/[\u200c\u200d]/, beside(JOINING_LETTER, '\u200c\u200d')],
  [/[\u200b\u2060]/, beside(UNSPACED, '\u200b\u2060')],
  [/\u200d/, String.raw`(?<=${PICTOGRAPH}[\ufe0f\u{1f3fb}-\u{1f3ff}]{0,2})\u200d${PICTOGRAPH}`],
  [/[\ufe0e\ufe0f]/, String.raw`(?<=${PICTOGRAPH})[^]|(?<=[#*\d])(?:\ufe0e|\ufe0f\u20e3)`],
  [/[\ufe00-\ufe06]/, `(?<=${HAS_VARIANTS})`],
  [/[\u{e0100}-\u{e011f}]/u, String.raw`(?<=\p{Ideographic})`],
  [/[\u{e0020}-\u{e007f}]/u, `(?<=(?=${FLAG})${FLAG_START}${FLAG_TAG}{0,5})`],
  [/[\u180b-\u180d\u180f]/, after(String.raw`(?=\p{sc=Mong})\p{L}`, '^')],
  [/\u180e/, beside(String.raw`(?=\p{sc=Mong})\p{L}[\u180b-\u180d\u180f]?`, '\u180e')],
  [/\u034f/, String.raw`\u034f(?!\p{Default_Ignorable_Code_Point})\p{M}`],
  [
    /[\u115f\u1160]/,
    beside(
      String.raw`[\u1100-\u115e\u1161-\u11ff\ua960-\ua97c\ud7b0-\ud7fb][\u115f\u1160]?`,
      '\u115f\u1160',
    ) + '|\u115f\u1160[\u11a8-\u11ff]',
  ],
  [/[\u17b4\u17b5]/, String.raw`(?<=[\u1780-\u17b3])`],
  [/[\u2061-\u2064]/, beside(String.raw`[\u{1d400}-\u{1d7ff}\u210e]`, '\u2061-\u2064')],
  [/[\u{1bca0}-\u{1bca3}]/u, String.raw`(?<=\p{sc=Dupl})`],
  [
    /[\u{1d173}-\u{1d17a}]/u,
    beside(String.raw`[\u{1d100}-\u{1d172}\u{1d17b}-\u{1d1ea}]`, String.raw`\u{1d173}-\u{1d17a}`),
  ],
];

const patterns = new Map<string, RegExp | undefined>();

/** A character's patterns are compiled when it is first met. */
function jobPatternOf(character: string): RegExp | undefined {
  if (!patterns.has(character)) {
    const own = JOBS.filter(([characters]) => characters.test(character));
    const source = own.map(([, pattern]) => pattern).join('|');
    patterns.set(character, source === '' ? undefined : new RegExp(source, 'uy'));
  }
  return patterns.get(character);
}

/** Each compatibility ideograph can also be written as its unified one and the next free selector. */
const variantCounts = onFirstUse((): Map<string, number> => {
  const counts = new Map<string, number>();
  for (const [first, last] of [
    [0xf900, 0xfad9],
    [0x2f800, 0x2fa1d],
  ] as const) {
    for (let codePoint = first; codePoint <= last; codePoint++) {
      const character = String.fromCodePoint(codePoint);
      const unified = character.normalize();
      if (unified !== character) counts.set(unified, (counts.get(unified) ?? 0) + 1);
    }
  }
  return counts;
});

function selectsCompatibilityIdeograph({ text }: Line, offset: number): boolean {
  const selector = text.charCodeAt(offset) - 0xfe00;
  if (selector < 0 || selector > 2) return false;
  const base = Array.from(text.slice(Math.max(0, offset - 2), offset)).at(-1) ?? '';
  return selector < (variantCounts().get(base) ?? 0);
}

const rightToLeftLetter = onFirstUse(
  () => /(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u,
);
const BRAILLE_WITH_DOTS = /[\u2801-\u28ff]/;

export const isRightToLeft: FileFact = {
  sign: /[\u0590-\u08ff\ufb1d-\ufefc\ud802\ud803\ud83a\ud83b]/,
  confirm: (line) => rightToLeftLetter().test(line),
};

export function hasRightToLeftLetter(line: Line): boolean {
  return line.holds(rightToLeftLetter());
}

export function hasJob(line: Line, offset: number): boolean {
  const character = line.characterAt(offset);
  if (character === '\ufeff') return offset === 0 && line.isFirst;
  if ('\u200e\u200f\u061c'.includes(character)) return hasRightToLeftLetter(line);
  if (character === '\u2800') return line.holds(BRAILLE_WITH_DOTS);
  const pattern = jobPatternOf(character);
  if (pattern && line.matchesAt(pattern, offset)) return true;
  return selectsCompatibilityIdeograph(line, offset);
}
