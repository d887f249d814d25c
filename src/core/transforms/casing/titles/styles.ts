// What each style manual keeps in lower case. All of them lower the articles.
import { wordSet } from '../../../text/word-set';

export interface TitleStyle {
  /** Prepositions of up to this many letters are lowered. */
  longestPreposition: number;
  lowersConjunction(word: string): boolean;
  lowersInfinitiveTo: boolean;
  raisesLastWord: boolean;
  raisesAfterDash: boolean;
  /** Anti-theft rather than Anti-Theft. */
  lowersAfterPrefix: boolean;
}

const chicago: TitleStyle = {
  longestPreposition: 4,
  lowersConjunction: wordSet('and but for or nor as'),
  lowersInfinitiveTo: true,
  raisesLastWord: true,
  raisesAfterDash: false,
  lowersAfterPrefix: false,
};

const upToThreeLetters: TitleStyle = {
  ...chicago,
  longestPreposition: 3,
  lowersConjunction: wordSet('and but for or nor as if so yet'),
};

export const TITLE_STYLES = {
  chicago,
  chicago17: { ...chicago, longestPreposition: Infinity, lowersAfterPrefix: true },
  ap: { ...upToThreeLetters, lowersInfinitiveTo: false },
  apa: { ...upToThreeLetters, raisesLastWord: false, raisesAfterDash: true },
  mla: {
    ...chicago,
    longestPreposition: Infinity,
    lowersConjunction: wordSet('and but for or nor so yet'),
  },
} satisfies Record<string, TitleStyle>;
