// What the lists know of a word, by its listed form.
import { onFirstUse } from '../../../text/on-first-use';
import { isBoundPrefix } from '../titles/vocabulary';
import { unpackWords } from './packed-words';
import { nameOdds } from './shape';
import { stemsOf, uninflected } from './stems';
import { isFunctionWord } from './function-words';

const lists = onFirstUse(() => {
  const packed: typeof import('./lists.generated') = require('./lists.generated');
  const phrases = unpackWords(packed.PHRASES);
  return {
    words: unpackWords(packed.WORDS),
    verbs: unpackWords(packed.VERBS),
    famous: unpackWords(packed.FAMOUS_NAMES),
    names: unpackWords(packed.NAMES),
    eitherWay: unpackWords(packed.EITHER_WAY),
    given: unpackWords(packed.GIVEN_NAMES),
    adjectives: unpackWords(packed.PROPER_ADJECTIVES),
    phrases,
    phraseStarts: new Set([...phrases].map((phrase) => phrase.split(' ', 1)[0]!)),
    shape: packed.SHAPE,
  };
});

/** `either` is a common word that is also a name: bill, brown, may. */
export type Kind = 'function' | 'common' | 'either' | 'name' | 'unknown';

export function kindOf(key: string): Kind {
  const { famous, names, eitherWay } = lists();
  if (isFunctionWord(key)) return 'function';
  if (isBoundPrefix(key)) return 'common';
  if (famous.has(key) || names.has(key)) return 'name';
  if (eitherWay.has(key)) return 'either';
  if (isWord(key)) return 'common';
  // Kenyans, Queenslanders
  const roots = [key.replace(/s$/, ''), key.replace(/(?<=.{5})(?:er|i?an)s?$/, '')];
  return roots.some((root) => famous.has(root) || names.has(root)) ? 'name' : 'unknown';
}

function isWord(key: string): boolean {
  const { words, verbs } = lists();
  const isListed = (word: string): boolean => words.has(word) || verbs.has(word);
  return isListed(key) || stemsOf(key).some(isListed);
}

/** Never written in lower case, and so raised even where it was. */
export const isFamous = (key: string): boolean => lists().famous.has(key);

export const isGivenName = (key: string): boolean => lists().given.has(key);

/** French, Islamic: these describe common nouns. */
export const isProperAdjective = (key: string): boolean => lists().adjectives.has(key);

export const startsPhrase = (key: string): boolean => lists().phraseStarts.has(key);

export const isPhrase = (keys: string): boolean => lists().phrases.has(keys);

/** More often a verb or an adverb than anything else. */
export function isVerb(key: string): boolean {
  const { verbs } = lists();
  return (
    verbs.has(key) || /..[^e]ed$/.test(key) || uninflected(key).some((stem) => verbs.has(stem))
  );
}

const PREFIX =
  /^(?:un|re|de|non|pre|post|sub|super|anti|auto|bio|co|cyber|eco|geo|hyper|inter|micro|mini|mis|multi|nano|neuro|over|semi|ultra|under)(?=....)/;
const SHORTEST_PART = 3;
const LONGEST_WORD = 24;

/** The log odds that a word in no list is a name. One made of common words is less likely to be. */
export function oddsOfName(key: string): number {
  if (key.length > LONGEST_WORD) return -Infinity;
  const odds = nameOdds(key, lists().shape);
  if (PREFIX.test(key) && isWord(key.replace(PREFIX, ''))) return odds - 3;
  for (let cut = SHORTEST_PART; cut <= key.length - SHORTEST_PART; cut++)
    if (isWord(key.slice(0, cut)) && isWord(key.slice(cut))) return odds - 1.5;
  return odds;
}
