// What the lists know of a word, by its listed form.
import { onFirstUse } from '../../../text/on-first-use';
import { isBoundPrefix } from '../titles/vocabulary';
import { unpackWords } from './packed-words';
import { nameOdds } from './shape';
import { stemsOf, uninflected } from './stems';
import { isFunctionWord } from './function-words';

type Packed = typeof import('./lists.generated');

const loadPacked = onFirstUse((): Packed => require('./lists.generated'));
const listNamed = (name: keyof Packed): (() => Set<string>) =>
  onFirstUse(() => unpackWords(loadPacked()[name]));

const words = listNamed('WORDS');
const verbs = listNamed('VERBS');
const famous = listNamed('FAMOUS_NAMES');
const names = listNamed('NAMES');
const eitherWay = listNamed('EITHER_WAY');
const given = listNamed('GIVEN_NAMES');
const adjectives = listNamed('PROPER_ADJECTIVES');
const phrases = listNamed('PHRASES');
const phraseStarts = onFirstUse(() => {
  const starts = new Set<string>();
  for (const phrase of phrases()) {
    for (const { index } of `${phrase} `.matchAll(/ /g)) starts.add(phrase.slice(0, index));
  }
  return starts;
});

/** Each loads a part of the lists. */
export const LIST_LOADERS = [
  loadPacked,
  words,
  verbs,
  famous,
  names,
  eitherWay,
  given,
  phraseStarts,
];

/** `either` is a common word that is also a name: bill, brown, may. */
export type Kind = 'function' | 'common' | 'either' | 'name' | 'unknown';

export function kindOf(key: string): Kind {
  if (isFunctionWord(key)) return 'function';
  if (isBoundPrefix(key)) return 'common';
  if (famous().has(key) || names().has(key)) return 'name';
  if (eitherWay().has(key)) return 'either';
  if (isWord(key)) return 'common';
  // Kenyans, Queenslanders
  const roots = [key.replace(/s$/, ''), key.replace(/(?<=.{5})(?:er|i?an)s?$/, '')];
  return roots.some((root) => famous().has(root) || names().has(root)) ? 'name' : 'unknown';
}

function isWord(key: string): boolean {
  const isListed = (word: string): boolean => words().has(word) || verbs().has(word);
  return isListed(key) || stemsOf(key).some(isListed);
}

/** Never written in lower case, and so raised even where it was. */
export const isFamous = (key: string): boolean => famous().has(key);

export const isGivenName = (key: string): boolean => given().has(key);

/** French, Islamic: these describe common nouns. */
export const isProperAdjective = (key: string): boolean => adjectives().has(key);

export const startsPhrase = (keys: string): boolean => phraseStarts().has(keys);

export const isPhrase = (keys: string): boolean => phrases().has(keys);

/** More often a verb or an adverb than anything else. */
export function isVerb(key: string): boolean {
  return (
    verbs().has(key) || /..[^e]ed$/.test(key) || uninflected(key).some((stem) => verbs().has(stem))
  );
}

const PREFIX =
  /^(?:un|re|de|non|pre|post|sub|super|anti|auto|bio|co|cyber|eco|geo|hyper|inter|micro|mini|mis|multi|nano|neuro|over|semi|ultra|under)(?=....)/;
const SHORTEST_PART = 3;
const LONGEST_WORD = 24;

/** The log odds that a word in no list is a name. One made of common words is less likely to be. */
export function oddsOfName(key: string): number {
  if (key.length > LONGEST_WORD) return -Infinity;
  const odds = nameOdds(key, loadPacked().SHAPE);
  if (PREFIX.test(key) && isWord(key.replace(PREFIX, ''))) return odds - 3;
  for (let cut = SHORTEST_PART; cut <= key.length - SHORTEST_PART; cut++)
    if (isWord(key.slice(0, cut)) && isWord(key.slice(cut))) return odds - 1.5;
  return odds;
}
