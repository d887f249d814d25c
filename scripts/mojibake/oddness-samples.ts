// The clean and the garbled lines that oddness is learned from.
import { evenly, garble, linesIn, RARE_WRITERS, WRITERS } from '../corpus/garble';
import { readProse, readTranslations } from '../corpus/read';
import { everydayCharacters } from './gram-weights';
import { symbolSamples } from './symbol-samples';

const SPLITS = ['training', 'more-training'] as const;
const GARBLED_OF_EACH_ENCODING = { common: 7000, rare: 1000 };
/** The commonest come more often. */
const READ_AS = [
  ...Array(24).fill('Windows-1252'),
  ...Array(8).fill('CP437'),
  ...['Latin1', 'Latin1', 'CP850', 'Windows-1250', 'Windows-1251', 'MacCyrillic', 'CP737', 'CP775'],
  ...Object.keys(WRITERS),
];
/** These write the same languages. */
const siblingsOf = (encoding: string): string[] =>
  Object.keys(WRITERS).filter((other) => {
    const scriptOf = (name) => (WRITERS[name] ?? RARE_WRITERS[name] ?? 'ja').split(' ')[0];
    const familyOf = (name) =>
      scriptOf(name)
        .replace(/zh.*|ko/, 'ja')
        .replace('uk', 'ru');
    return other !== encoding && familyOf(other) === familyOf(encoding);
  });

let seed = 7;
export const random = () => (seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff;
const pick = (choices) => choices[Math.floor(random() * choices.length)];

/** Long lines are told too easily to teach anything, so most samples are a few words of one. */
function someWords(line: string): string {
  const words = line.split(' ');
  const start = Math.floor(random() * words.length * 0.7);
  const part = words.slice(start, start + 1 + Math.floor(random() * 4)).join(' ');
  return part.slice(0, /[\u0e00-\uffff]{9}/.test(part) ? 3 + random() * 12 : undefined);
}

export function cleanSamples(): string[] {
  const translated = SPLITS.flatMap((split) =>
    [...readTranslations(split).values()].flatMap((lines) => evenly(lines, 12_000)),
  );
  const prose = [...readProse('training').values()].flat();
  const lines = [...translated, ...prose, ...prose, ...prose].filter(
    (line) => !/[\x80-\x9f]/.test(line),
  );
  const everyday = ['zh_CN', 'zh_TW', 'ja', 'ko'].flatMap((language) => {
    const characters = everydayCharacters(language).filter((each) => each >= '\u3400');
    return Array.from({ length: 1500 }, () => [1, 2, 3].map(() => pick(characters)).join(''));
  });
  return [
    ...lines,
    ...evenly(lines, lines.length >> 3).map((line) => line.toUpperCase()),
    ...evenly(lines, lines.length >> 5).map((line) => line.replace(' ', '\u00a0')),
    ...everyday,
    ...Array(6).fill(symbolSamples()).flat(),
  ];
}

export function garbledSamples(): string[] {
  return [...Object.keys(WRITERS), ...Object.keys(RARE_WRITERS), 'UTF-8', 'UTF-8'].flatMap(
    (actual) => {
      const count = GARBLED_OF_EACH_ENCODING[actual in RARE_WRITERS ? 'rare' : 'common'];
      const siblings = siblingsOf(actual);
      const locales = SPLITS.flatMap((split) => linesIn(actual, split, count));
      return Array.from({ length: 2 * count }, () => {
        const whole = pick(pick(locales));
        const part = random() < 0.7 ? someWords(whole) : whole;
        const line = random() < 0.04 ? part.toUpperCase() : part;
        const readAs = pick(siblings.length > 0 && random() < 0.35 ? siblings : READ_AS);
        const garbled = garble(line, actual, readAs);
        return garbled === line || (garbled.includes('\ufffd') && random() < 0.8) ? [] : garbled;
      }).flat();
    },
  );
}
