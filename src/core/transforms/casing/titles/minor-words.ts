// Guesses from its neighbours whether a style lowers a word: "up the Hill", but "Set Up".
import { isLetterA } from '../capitals';
import { isHyphen, type Word, wordAfter, wordBefore } from '../words';
import type { TitleStyle } from './styles';
import {
  isAdverb,
  isArticle,
  isDeterminer,
  isLatinNoun,
  isMostlyParticle,
  isObject,
  isPlace,
  isPreposition,
  isSubject,
  isVerb,
  needsNoun,
  opensClause,
  PHRASAL_VERBS,
  precedesVerb,
  takesInfinitive,
  takesPrepositionTo,
} from './vocabulary';

export function isMinorWord(word: Word, style: TitleStyle): boolean {
  const { key } = word;
  if (key === 'vs') return true;
  const isLoweredPreposition = key.length <= style.longestPreposition && isPreposition(key);
  if (!isLoweredPreposition && !isArticle(key) && !style.lowersConjunction(key)) return false;
  // Only the inner parts of a compound are lowered: In-Flight, Stand-In, Step-by-Step.
  if (isHyphen(word.before) || isHyphen(word.after))
    return isHyphen(word.before) && isHyphen(word.after);
  if (key === 'a') return !isLetterA(word);
  if (key === 'to') return style.lowersInfinitiveTo || !startsInfinitive(word);
  if (key === 'so' || key === 'yet') return joinsClauses(word);
  return isArticle(key) || style.lowersConjunction(key) || actsAsPreposition(word);
}

function actsAsPreposition(word: Word): boolean {
  const { key } = word;
  const previous = wordBefore(word);
  const next = wordAfter(word);
  if (previous && needsNoun(previous.key) && !(previous.key === 'a' && isLetterA(previous)))
    return false;
  if (key === 'like') return !precedesVerb(previous?.key.replace('’', "'"));
  if (opensClause(key) && isSubject(next?.key) && wordAfter(next)) return false;
  // In Vitro Fertilization
  const described = isLatinNoun(next?.key) ? wordAfter(next) : undefined;
  if (described && !isPreposition(described.key) && described.key !== 'and') return false;
  if (!isAdverb(key)) return true;
  const isDeterminerNext = isDeterminer(next?.key);
  const verb = isObject(previous?.key) && !isDeterminerNext ? wordBefore(previous) : previous;
  if (isParticleOf(verb, key)) return false;
  if (isMostlyParticle(key)) return isPlace((isDeterminerNext ? wordAfter(next) : next)?.key);
  return hasObject(word, next);
}

/** Without one, it is an adverb: "Tune In, Drop Out", "Moving On to Paris". */
function hasObject(word: Word, next: Word | undefined): boolean {
  // Of, by, and for the People
  if (word.before === ', ' && isPreposition(word.previous?.key)) return true;
  if (!next) return word.next !== undefined && !/^[,;]|[—–]/.test(word.after);
  if (isHyphen(next.after) || next.after === '&') return true;
  return !/^(?:of|to|for|with|at|on|from|into|and|or|but|is)$/.test(next.key);
}

function isParticleOf(verb: Word | undefined, particle: string): boolean {
  const takesIt = PHRASAL_VERBS.get(particle);
  if (!verb || !takesIt) return false;
  // There it is a noun: "A Sign in the Sky", "Hand in Hand over the Hills".
  const lead = wordBefore(verb)?.key;
  if (needsNoun(lead) || (lead !== 'to' && isPreposition(lead) && !verb.key.endsWith('ing')))
    return false;
  const stem = verb.key.replace(/ie[sd]$/, 'y').replace(/(?:ing|e?[sd])$/, '');
  return [verb.key, stem, `${stem}e`, stem.replace(/(.)\1$/, '$1')].some(takesIt);
}

function startsInfinitive(to: Word): boolean {
  const previous = wordBefore(to);
  const next = wordAfter(to);
  if (!next || isDeterminer(next.key) || isObject(next.key) || /^\d/.test(next.key)) return false;
  if (takesInfinitive(previous?.key)) return true;
  if (takesPrepositionTo(previous?.key) || wordBefore(previous)?.key === 'from') return false;
  return isVerb(next.key) || /...(?:ize|ify)$/.test(next.key);
}

/** "Small yet Mighty" and "It Rained, so We Left", but "Not Yet Over" and "Why So Sad". */
function joinsClauses(word: Word): boolean {
  const next = wordAfter(word);
  if (!next) return !word.next;
  if (word.key === 'yet')
    return (
      !/^(?:not|as|and|is|are|has|have)$/.test(word.previous?.key ?? '') &&
      !/^(?:to|another|again)$/.test(next.key)
    );
  return (
    isSubject(next.key) ||
    isDeterminer(next.key) ||
    (word.before.includes(',') && !/^(?:far|much|many|little|good|long)$/.test(next.key))
  );
}
