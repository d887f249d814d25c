// Judges whether a stop ends its sentence. Capitals count as evidence, but none are needed.
// Where the evidence is even, the sentence goes on: a wrong capital is worse than a missed one.
import { onFirstUse } from '../../on-first-use';
import {
  hasDottedOrdinals,
  isAbbreviated,
  isAbbreviationBeforeNumber,
  isClosingAbbreviation,
  isCommonWord,
  isContinuation,
  isExclaimedName,
  isLeadingAbbreviation,
  isOpeningPreposition,
  isSpeechVerb,
  isSureOpener,
  isTimeWord,
} from './vocabulary';

/** A run of stops, with a bounded view of the masked text around it. */
export interface Stop {
  /** The sentence so far. */
  before: string;
  marks: string;
  /** The quotes and brackets that close after the marks. */
  closers: string;
  /** What follows the white space after them. */
  after: string;
}

/** What would be the next sentence. */
interface Sequel {
  text: string;
  /** The quotes, brackets and dashes before its first word. */
  lead: string;
  /** In lower case, and only up to an apostrophe. */
  word: string;
  rest: string;
  isCapitalized: boolean;
}

const patterns = onFirstUse(() => ({
  sequel: /^([^\p{L}\p{N}\u0001]*)([\p{L}\p{M}\p{N}\u0001]+)/u,
  capital: /^[\p{Lu}\p{Lt}\p{Lo}]/u,
  lastWord: /(?<![\p{L}\p{M}\p{N}&°.'’])['’.]*([\p{L}\p{M}\p{N}&°][\p{L}\p{M}\p{N}&°.'’]*)$/u,
}));

export function endsSentence(stop: Stop, locale: string): boolean {
  const next = sequelOf(stop.after);
  if (!next || /^[,;:)\]]\s/.test(next.lead)) return false;
  if (isAside(next)) return false;
  if (/\.\s?\.|…/.test(stop.marks) && !/[?!]/.test(stop.marks)) return endsAtEllipsis(stop, next);
  if (/["'”’»“›]/.test(stop.closers)) return endsAtQuotation(stop, next);
  if (/[)\]]/.test(stop.closers) && /\w[^([]*[([][^()[\]]*$/.test(stop.before))
    return next.isCapitalized
      ? isOpener(next)
      : stop.marks === '.' && isSureStart(next) && !isAbbreviated(wordBefore(stop));
  if (stop.marks === '.') return endsAtPeriod(stop, next, locale);
  if (stop.marks === '!' && isExclaimedName(wordBefore(stop))) return isOpener(next);
  return !isBareDialogueTag(next);
}

function sequelOf(text: string): Sequel | undefined {
  const found = patterns().sequel.exec(text);
  if (!found) return undefined;
  const word = found[2]!;
  return {
    text,
    lead: found[1]!,
    word: word.toLowerCase(),
    rest: text.slice(found[0].length),
    isCapitalized: patterns().capital.test(word),
  };
}

function wordBefore({ before }: Stop): string {
  const word = patterns().lastWord.exec(before.slice(-24))?.[1] ?? '';
  return word.toLowerCase();
}

/** A bracket that is no sentence of its own, such as a citation. */
function isAside({ lead, rest, isCapitalized }: Sequel): boolean {
  if (!/^[([]/.test(lead) || !/^[^)\]]*(?<![.!?]["'”’]?)[)\]]/.test(rest)) return false;
  return /^[^)\]]*[)\]](?:[.,;:]|$)/.test(rest) || (!isCapitalized && lead[0] === '(');
}

function isSureStart({ word, rest }: Sequel): boolean {
  if (!isSureOpener(word) || /^[.-]\w/.test(rest)) return false;
  return !isTimeWord(/^\s+(\w+)/.exec(rest)?.[1]);
}

function isOpener(next: Sequel): boolean {
  // In "J. A. Smith" and "J. I. Smith" the letter is no word.
  if (next.word.length === 1 && next.rest[0] === '.') return false;
  return next.isCapitalized
    ? isSureOpener(next.word) || isCommonWord(next.word)
    : isSureStart(next);
}

function endsAtPeriod(stop: Stop, next: Sequel, locale: string): boolean {
  const word = wordBefore(stop);
  const isNumberNext = /^\d/.test(next.word);
  if (/^\d{1,3}$/.test(word) && hasDottedOrdinals(locale.split('-')[0])) return false;
  const isUnit = /\d\s?m[ms]$/.test(stop.before);
  if (isLeadingAbbreviation(word) && !isUnit) return false;
  if (isNumberNext && isAbbreviationBeforeNumber(word)) return false;
  const measure = word.replace(/^[\d.]+/, '');
  if (!isAbbreviated(measure) || (measure !== word && measure.length === 1)) return true;
  if (isOpeningPhrase(stop.before)) return false;
  if (next.isCapitalized && isClosingAbbreviation(measure)) return !isTimeWord(next.word);
  return isOpener(next);
}

/** "At 5 a.m." and "In the U.S." are not sentences. */
function isOpeningPhrase(before: string): boolean {
  return isOpeningPreposition(/^\W?(\w+)\s+(?:\S+\s+){0,2}\S+$/.exec(before)?.[1]!.toLowerCase());
}

/** Three dots mark a pause or an omission as often as an end. A fourth is a period. */
function endsAtEllipsis({ before, marks, closers }: Stop, next: Sequel): boolean {
  if (/[([]\s?$/.test(before)) return false;
  if (!next.isCapitalized) return /["”’]/.test(closers) && /^["“‘]/.test(next.lead);
  if (closers !== '') return !isDialogueTag(next);
  const dots = marks.replaceAll('…', '...').replace(/\s/g, '').length;
  return dots > 3 || (next.word !== 'i' && !/\s$/.test(before) && isOpener(next));
}

function endsAtQuotation(stop: Stop, next: Sequel): boolean {
  if (/["“‘'«„]/.test(next.lead)) return true;
  if (stop.marks === '.') {
    if (isAbbreviated(wordBefore(stop))) return isOpener(next);
    return next.isCapitalized || !isBareDialogueTag(next);
  }
  if (isDialogueTag(next)) return false;
  return (
    next.isCapitalized ||
    isSureStart(next) ||
    (isWholeQuotation(stop) && !isContinuation(next.word))
  );
}

/** Whether the quotation is speech, rather than a title or a phrase inside the sentence. */
function isWholeQuotation({ before }: Stop): boolean {
  return !/\w\s+["“‘']\w[^"“]*$/.test(before);
}

/** Such as: he asked; said Tom; the old man cried. */
function isDialogueTag({ text, word, isCapitalized }: Sequel): boolean {
  // "He asked" has a capital that its author chose. "I asked" and "Tom asked" do not.
  if (isCapitalized && word !== 'i' && (isSureOpener(word) || isCommonWord(word))) return false;
  const clause = /^\W*([^,;:!?"“]*)/.exec(text)![1]!.split(/(?<=\w{4})\./, 1)[0]!;
  const words = clause.toLowerCase().split(/[\s.]+/, isCapitalized ? 3 : 5);
  return words.some(isSpeechVerb);
}

/** A tag with nothing more to it, which is one even where the punctuation says otherwise. */
function isBareDialogueTag({ text, isCapitalized }: Sequel): boolean {
  if (isCapitalized) return false;
  const [, first, second] = /^[-–—\s]*(\S+)\s+([^\s.,]+)(?:\.|$)/.exec(text) ?? [];
  return isSpeechVerb(second) || (isSpeechVerb(first) && /(?:ed|said)$/.test(first!));
}
