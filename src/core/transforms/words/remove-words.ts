import { caseless } from '../../text/caseless';
import { mapTrimmedLines } from '../../text/lines';
import { defineTransform } from '../declaration';
import { listOf, nonEmptyString, required } from '../../options/option';
import { withoutEmptiedItem, withSigns } from './list-items';
import { holdsWord, isSpace, joinWithout, splitTerms } from './terms';

export const removeDuplicateWords = defineTransform({
  id: 'removeDuplicateWords',
  title: 'Remove Duplicate Words',
  description: 'Keeps the first of each word in a line, ignoring case.',
  synonyms: ['unique', 'distinct', 'dedupe', 'repeated words'],
  scope: 'line',
  example: { input: 'btn large Btn primary large', output: 'btn large primary' },
  run: (text, { locale }) =>
    mapTrimmedLines(text, (line) => {
      const terms = withSigns(splitTerms(line));
      const seen = new Set<string>();
      const countRepeated = (index: number): number => {
        if (!holdsWord(terms[index]!)) return 0;
        const key = caseless(terms[index]!, locale);
        if (seen.has(key)) return 1;
        seen.add(key);
        return 0;
      };
      return joinWithout(terms, countRepeated, withoutEmptiedItem);
    }),
});

export const removeWords = defineTransform({
  id: 'removeWords',
  title: 'Remove Words',
  description: 'Removes the given whole words or phrases, ignoring case.',
  synonyms: ['delete words', 'stop words', 'filter', 'filler'],
  scope: 'line',
  options: { words: required(listOf(nonEmptyString('The words or phrases to remove.'))) },
  example: {
    input: 'a very mild, very mildly sore knee',
    options: { words: ['very'] },
    output: 'a mild, mildly sore knee',
  },
  run(text, { words, locale }) {
    const keyOf = (term: string): string => (isSpace(term) ? ' ' : caseless(term, locale));
    const phrases = indexPhrases(words.map((word) => splitTerms(word.trim()).map(keyOf).join('')));
    return mapTrimmedLines(text, (line) => {
      const terms = splitTerms(line);
      return joinWithout(terms, (index) => longestPhraseAt(terms, index, phrases, keyOf));
    });
  },
});

/** Each start of a phrase, and whether it is a whole one. */
function indexPhrases(phrases: string[]): Map<string, boolean> {
  const starts = new Map<string, boolean>();
  for (const phrase of phrases) {
    for (let end = 1; end < phrase.length; end++) starts.set(phrase.slice(0, end), false);
  }
  for (const phrase of phrases) starts.set(phrase, true);
  return starts;
}

/** In terms; 0 where none starts. */
function longestPhraseAt(
  terms: string[],
  start: number,
  phrases: Map<string, boolean>,
  keyOf: (term: string) => string,
): number {
  let longest = 0;
  let read = '';
  for (let index = start; index < terms.length; index++) {
    const isWhole = phrases.get((read += keyOf(terms[index]!)));
    if (isWhole === undefined) break;
    if (isWhole && !isCutShort(terms, index)) longest = index - start + 1;
  }
  return longest;
}

/** The C of C++ and C#. */
function isCutShort(terms: string[], last: number): boolean {
  return /^[a-z](?:\+\+|#)/i.test(terms.slice(last, last + 3).join(''));
}
