// Words that could be spelled in one script, and whose authors meant two.
import { type Script, scriptOf } from './letter-twins';
import type { Line } from './line';
import type { MixedWord } from './mixed-words';

/** A word as it would be in one script. */
export interface Reading {
  script: Script;
  spelling: string;
  /** Where the word has a letter of another script. */
  strangers: number[];
}

type Excuse = (word: MixedWord, reading: Reading, line: Line) => boolean;

/** Formulas use the Greek letters that look only roughly like Latin ones. */
const GREEK_SYMBOL = /[αβγεικνπρστυφΓΛΠΦ]/;
const SHORTEST_PLAIN_WORD = 5;

/** `hν`, `σmax`, `TNFα` and `dρdt`, but not `pαssword`. */
const hasSymbols: Excuse = ({ text, scriptsInUse }, { script, strangers }) => {
  const mayBeFormula = text.length < SHORTEST_PLAIN_WORD || scriptsInUse.has('Greek');
  const isSymbol = (at: number): boolean =>
    GREEK_SYMBOL.test(text[at]!) && (mayBeFormula || at === 0 || at === text.length - 1);
  return script !== 'Greek' && strangers.every(isSymbol);
};

const GREEK_ACCENT = /[\u0386-\u0390\u03ac-\u03b0\u03ca-\u03ce\u1f00-\u1ffc]/;
const GREEK_VOWEL = /[αεηιουω\u03ac-\u03af\u03ca-\u03ce]/i;
const DIFFERENCE_OR_OHMS = /^Δ.$|Ω$/;

/** `Δv`, `MΩ` and `2πiω`. A short Greek word has a vowel, and stands among words with accents. */
const isFormula: Excuse = ({ text }, { script, spelling, strangers }, line) =>
  script === 'Greek' &&
  text.length - strangers.length <= 2 &&
  (DIFFERENCE_OR_OHMS.test(text) || !GREEK_VOWEL.test(spelling) || !line.holds(GREEK_ACCENT));

/** Cyrillic spellings borrow Latin letters, though no ASCII ones: Ossetian `сæ`, Chuvash `усă`. */
const borrowsLetters: Excuse = ({ text }, { script }) =>
  script === 'Latin' && !/[A-Za-z]/.test(text);

/** A foreign name takes the endings of its sentence's language: `для Linuxа`. */
const hasEnding: Excuse = ({ text, scriptsInUse }, { script, strangers }) => {
  const stem = strangers[0]!;
  const ending = text.slice(stem);
  return (
    script === 'Latin' &&
    stem >= 3 &&
    strangers.length === ending.length &&
    ending === ending.toLowerCase() &&
    scriptsInUse.has(scriptOf(ending[0]!)!)
  );
};

/** Only Ukrainian, Belarusian and Kazakh have these, and they have no palochka. */
const WRITES_DOTTED_I = /[іїєґўәғқңөұү]/i;
const CYRILLIC_AND_STROKES = /^[\u0400-\u04ffIl]+$/;

/** Chechen, Avar and their neighbours type the letter Ӏ as a Latin I or l: `кIант`. */
const hasPalochka: Excuse = ({ text, scriptsInUse }, { script }, line) =>
  (script === 'Cyrillic' || scriptsInUse.has('Cyrillic')) &&
  CYRILLIC_AND_STROKES.test(text) &&
  !line.holds(WRITES_DOTTED_I);

/** A pattern that takes a letter in both scripts: `[cс]`. */
const listsTwins: Excuse = ({ text, start }, { spelling, strangers }, line) =>
  line.text[start - 1] === '[' &&
  line.text[start + text.length] === ']' &&
  strangers.some((at) => text.includes(spelling[at]!));

const EXCUSES = [hasSymbols, isFormula, borrowsLetters, hasEnding, hasPalochka, listsTwins];

export const isHonestMix: Excuse = (...judged) => EXCUSES.some((excuse) => excuse(...judged));
