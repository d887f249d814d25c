// What follows a stop, and how much it looks like the start of a sentence.
import { onFirstUse } from '../../../text/on-first-use';
import { VERBATIM } from '../verbatim';
import {
  isAuxiliary,
  isCommonWord,
  isSpeechVerb,
  isSubject,
  isSureOpener,
  isTimeWord,
} from './vocabulary';

export interface Sequel {
  text: string;
  /** The quotes, brackets and dashes before its first word. */
  lead: string;
  /** In lower case, and only up to an apostrophe. */
  word: string;
  rest: string;
  isCapitalized: boolean;
}

const patterns = onFirstUse(() => ({
  start: new RegExp(String.raw`^([^\p{L}\p{N}${VERBATIM}]*)([\p{L}\p{M}\p{N}${VERBATIM}]+|$)`, 'u'),
  capital: /^[\p{Lu}\p{Lt}\p{Lo}]/u,
}));

/** Undefined where no word follows. */
export function sequelOf(text: string): Sequel | undefined {
  const [whole, lead = '', word] = patterns().start.exec(text)!;
  if (!word) return undefined;
  const isCapitalized = patterns().capital.test(word);
  return { text, lead, word: word.toLowerCase(), rest: text.slice(whole.length), isCapitalized };
}

/** A bracket that is no sentence of its own, such as a citation. */
export function isAside({ lead, rest, isCapitalized }: Sequel): boolean {
  if (!/^[([]/.test(lead) || !/^[^)\]]*(?<![.!?]["'”’]?)[)\]]/.test(rest)) return false;
  return /^[^)\]]*[)\]](?:[.,;:]|$)/.test(rest) || (!isCapitalized && lead[0] === '(');
}

/** Judged without its capital: "the rest" and "did you", but not "the next day". */
export function isSureStart({ word, rest }: Sequel): boolean {
  if (/^[.-]\w/.test(rest)) return false;
  const second = /^\s+(\w+)/.exec(rest)?.[1]!.toLowerCase();
  return isSureOpener(word) ? !isTimeWord(second) : isAuxiliary(word) && isSubject(second);
}

/** As `isSureStart`, and a capital counts on a word that is no name. */
export function isOpener(next: Sequel): boolean {
  // In "J. A. Smith" and "J. I. Smith" the letter is no word.
  if (next.word.length === 1 && next.rest[0] === '.') return false;
  return next.isCapitalized ? isNoName(next.word) : isSureStart(next);
}

function isNoName(word: string): boolean {
  return isSureOpener(word) || isAuxiliary(word) || isCommonWord(word);
}

/** Such as: he asked; said Tom; the old man cried. */
export function isDialogueTag({ text, word, isCapitalized }: Sequel): boolean {
  // "He asked" has a capital that its author chose. "I asked" and "Tom asked" do not.
  if (isCapitalized && word !== 'i' && isNoName(word)) return false;
  const clause = /^\W*([^,;:!?"“]*)/.exec(text)![1]!.split(/(?<=\w{4})\./, 1)[0]!;
  const words = clause.toLowerCase().split(/[\s.]+/, isCapitalized ? 3 : 5);
  return words.some(isSpeechVerb);
}

/** A tag with nothing more to it, which is one even where the punctuation says otherwise. */
export function isBareDialogueTag({ text, isCapitalized }: Sequel): boolean {
  if (isCapitalized) return false;
  const [, first = '', second = ''] = /^[-–—\s]*(\S+)\s+([^\s.,]+)(?:\.|$)/.exec(text) ?? [];
  const isPast = (verb: string): boolean => isSpeechVerb(verb) && /(?:ed|said)$/.test(verb);
  return isPast(first) || isPast(second) || (isSubject(first) && isSpeechVerb(second));
}
