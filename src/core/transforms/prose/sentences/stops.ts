// Judges whether a stop ends its sentence. Capitals count as evidence, but none are needed.
// Where the evidence is even, the sentence goes on: a wrong capital is worse than a missed one.
import { onFirstUse } from '../../../text/on-first-use';
import {
  isAbbreviated,
  isAbbreviatedAfter,
  isAbbreviationBeforeNumber,
  isClosingAbbreviation,
  isLeadIn,
  isTitle,
} from './abbreviations';
import {
  isAside,
  isBareDialogueTag,
  isDialogueTag,
  isOpener,
  isSureStart,
  type Sequel,
  sequelOf,
} from './sequel';
import {
  hasDottedOrdinals,
  isAuxiliary,
  isContinuation,
  isExclaimedName,
  isOpeningPreposition,
  isSubordinator,
  isTimeWord,
  takesTwoObjects,
} from './vocabulary';

/** A run of stops, with a bounded view of the masked text around it. */
interface Stop {
  /** The sentence so far. */
  before: string;
  marks: string;
  /** The quotes and brackets that close after the marks. */
  closers: string;
  /** What follows the white space after them. */
  after: string;
}

const patterns = onFirstUse(() => ({
  lastWord: /(?<![\p{L}\p{M}\p{N}&°.'’])['’.]*([\p{L}\p{M}\p{N}&°][\p{L}\p{M}\p{N}&°.'’]*)$/u,
  capitalStart: /^\P{L}*\p{Lu}/u,
}));

export function endsSentence(stop: Stop, locale: string): boolean {
  const { marks, closers, before } = stop;
  const next = sequelOf(stop.after);
  if (!next || /^[,;:)\]]\s/.test(next.lead) || isAside(next)) return false;
  if (/\.\s?\.|…/.test(marks) && !/[?!]/.test(marks)) return endsAtEllipsis(stop, next);
  if (/["'”’»“›]/.test(closers)) return endsAtQuotation(stop, next);
  const closesInnerBracket = /[)\]]/.test(closers) && /\w\W*[([][^()[\]]*$/.test(before);
  if (closesInnerBracket) return endsAtBracket(stop, next);
  if (marks === '.') return endsAtPeriod(stop, next, locale);
  if (marks === '!' && isExclaimedName(lastWordOf(stop))) return isOpener(next);
  return !isBareDialogueTag(next);
}

function lastWordOf({ before }: Stop): string {
  return patterns().lastWord.exec(before.slice(-24))?.[1]!.toLowerCase() ?? '';
}

function endsAtPeriod(stop: Stop, next: Sequel, locale: string): boolean {
  const { before } = stop;
  const word = lastWordOf(stop);
  if (/^\d{1,3}$/.test(word)) return !hasDottedOrdinals(locale.split('-')[0]);
  if (isLeadIn(word) || before.endsWith(' v')) return false;
  if (/^\d/.test(next.word) && isAbbreviationBeforeNumber(word)) return false;
  const previous = /(\w+|,)\s+\S+$/.exec(before.slice(-24))?.[1]!.toLowerCase() ?? '';
  const isUnit = /^m[ms]$/.test(word) && /^\d/.test(previous);
  // He and You are surnames too.
  if (isTitle(word) && !isUnit) return isSureStart(next) && !/^(?:He|You)\b/.test(next.text);
  if (word === 'i' && (isAuxiliary(previous) || /^(?:and|than|as)$/.test(previous))) return true;

  // The lbs of "5lbs." counts, but not the s of "1990s."
  const abbreviation = word.replace(/^[\d.]+(?=[^\d.]{2})/, '');
  if (isAbbreviated(abbreviation) || isAbbreviatedAfter(previous, word))
    return endsAtAbbreviation(abbreviation, before, next);
  // An abbreviation that is in no list gives itself away: "a lg. of each".
  return next.isCapitalized || !/^(?:of(?!\s+(?:course|all|the|th[eo]se))|than)\s/.test(next.text);
}

function endsAtAbbreviation(abbreviation: string, before: string, next: Sequel): boolean {
  if (isUnfinished(before.toLowerCase(), next)) return false;
  if (!isClosingAbbreviation(abbreviation)) return isOpener(next);
  if (next.isCapitalized) return !isTimeWord(next.word);
  return isSureStart(next) || (isTitle(next.word) && next.rest[0] === '.');
}

/** "At 5 a.m.", "If you live in the U.S." and "It gave the U.S." are not sentences. */
function isUnfinished(before: string, next: Sequel): boolean {
  const phrase = /^\W?(?:(?:and|but|so|here|then)\s+)?(\w+)\s+(?:\S+\s+){0,2}\S+$/.exec(before);
  if (isOpeningPreposition(phrase?.[1])) return true;
  if (next.isCapitalized) return false;
  const clause = /^\W?(\w+)[^,]*$/.exec(before);
  return (
    isSubordinator(clause?.[1]) || takesTwoObjects(/(\w+)\sthe\s\S+$/.exec(before.slice(-24))?.[1])
  );
}

/** Three dots mark a pause or an omission as often as an end. A fourth is a period. */
function endsAtEllipsis({ before, marks, closers }: Stop, next: Sequel): boolean {
  if (/[([]\s?$/.test(before)) return false;
  if (!next.isCapitalized) return /["”’]/.test(closers) && /^["“‘]/.test(next.lead);
  if (closers !== '') return !isDialogueTag(next);
  const dots = marks.replaceAll('…', '...').replace(/\s/g, '').length;
  return dots > 3 || (next.word !== 'i' && !/\s$/.test(before) && isOpener(next));
}

function endsAtBracket(stop: Stop, next: Sequel): boolean {
  if (next.isCapitalized) return isOpener(next);
  return stop.marks === '.' && isSureStart(next) && !isAbbreviated(lastWordOf(stop));
}

function endsAtQuotation(stop: Stop, next: Sequel): boolean {
  if (/["“‘'«„]/.test(next.lead)) return true;
  if (stop.marks === '.') {
    if (isAbbreviated(lastWordOf(stop))) return isOpener(next);
    if (next.isCapitalized) return true;
    // A writer who uses capitals meant this small letter.
    const goesOn = isContinuation(next.word) && patterns().capitalStart.test(stop.before);
    return !goesOn && !isBareDialogueTag(next);
  }
  if (isDialogueTag(next)) return false;
  return next.isCapitalized || isSureStart(next) || (isSpeech(stop) && !isContinuation(next.word));
}

/** Whether the quotation is speech, rather than a title or a phrase inside the sentence. */
function isSpeech({ before }: Stop): boolean {
  return !/\w\s+["“‘']\w[^"“]*$/.test(before);
}
