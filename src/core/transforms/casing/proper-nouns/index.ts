// Finds the proper nouns of English sentences whose own capitals may say nothing.
import type { Letters } from '../letters';
import { wordBatches } from '../words';
import { markBodies } from './bodies';
import { isMonth } from './months';
import { isEnglish } from './english';
import { isFamous, isPhrase, startsPhrase } from './lexicon';
import { isLoneName, subjectOf } from './lone-names';
import { markPeople } from './people';
import { markPlaces } from './places';
import { isNominal, mark, type Term, termsOf } from './terms';
import { Usage } from './usage';

export interface MaskedSentence {
  masked: string;
  amongCapitals: boolean;
}

/** In characters. */
const LONGEST_PHRASE = 45;

/**
 * Reads all the sentences, and then tells for any of them where its proper nouns start, or gives
 * undefined if it is not English.
 */
export function properNounFinder(
  sentences: Iterable<MaskedSentence>,
  letters: Letters,
): (sentence: MaskedSentence) => Set<number> | undefined {
  function* eachBatch({ masked, amongCapitals }: MaskedSentence): Generator<Term[]> {
    for (const words of wordBatches(masked)) {
      const terms = termsOf(words, amongCapitals, letters);
      if (isEnglish(terms)) yield terms;
    }
  }
  const usage = new Usage();
  for (const sentence of sentences) {
    for (const terms of eachBatch(sentence)) {
      markNames(terms);
      usage.learn(terms);
    }
  }
  return (sentence) => {
    let starts: Set<number> | undefined;
    for (const terms of eachBatch(sentence)) {
      usage.markNames(terms);
      markNames(terms, usage);
      starts ??= new Set();
      for (const term of terms) if (takesCapital(term)) starts.add(term.word.start);
    }
    return starts;
  };
}

/** What was typed in lower case is raised only if it is never written so. */
function takesCapital({ isName, kind, key, word }: Term): boolean {
  return isName && (word.text !== word.key || (kind === 'name' && isFamous(key)));
}

function markNames(terms: Term[], usage?: Usage): void {
  const subject = subjectOf(terms);
  for (const term of terms) {
    const { key, kind } = term;
    const isLikely = kind === 'name' || isLoneName(term, subject);
    if ((isLikely && (isFamous(key) || !usage?.isLowerCase(key))) || isMonth(term)) mark(term);
    if (startsPhrase(withEnding(term))) markPhrase(term);
  }
  markPeople(terms);
  markPlaces(terms);
  markBodies(terms);
}

function withEnding({ key, word }: Term): string {
  return !word.isPlain && /['’]s$/.test(word.key) ? `${key}'s` : key;
}

/** A white house, but a White House spokesman. */
function isCommonNoun(parts: Term[]): boolean {
  const isCounted = /^an?$/.test(parts[0]?.previous?.key ?? '') && !isNominal(parts.at(-1)!.next);
  return isCounted && parts.every(({ kind }) => kind === 'common' || kind === 'either');
}

function markPhrase(first: Term): void {
  const parts: Term[] = [];
  let start = '';
  for (
    let term: Term | undefined = first;
    term && start.length < LONGEST_PHRASE;
    term = term.next
  ) {
    if (!/^(?:of|the|and|de|on)$/.test(term.key)) parts.push(term);
    if (isPhrase(start + term.key) || isPhrase(start + withEnding(term)))
      if (!isCommonNoun(parts)) mark(...parts);
    start += withEnding(term);
    if (!startsPhrase(start)) return;
    start += ' ';
  }
}
