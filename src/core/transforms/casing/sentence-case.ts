import { onFirstUse } from '../../text/on-first-use';
import { type Edit } from '../../text/edits';
import { findParagraphs, findSentences, type Paragraph } from '../prose/sentences';
import { defineProseTransform } from '../prose';
import { takesCapital } from './capitalize-sentences';
import { isAllCapitals, isAroundAmpersand, isLetterA, ownSpelling } from './capitals';
import { type Letters, lettersOf } from './letters';
import { preserve } from './preserve';
import { withSpellings } from './spellings-in-prose';
import { dottedPair, respellWords, type Word } from './words';

export const sentenceCase = defineProseTransform({
  id: 'sentenceCase',
  title: 'Sentence Case',
  description: 'Raises the first letter of each sentence and lowers the rest, sparing acronyms.',
  synonyms: ['caps lock', 'undo title case', 'normal case', 'stop shouting'],
  scope: 'paragraph',
  options: { preserve },
  example: {
    input: 'Why I Like The NASA App. It Works',
    output: 'Why I like the NASA app. It works',
  },
  run(prose, { locale, preserve: phrases }) {
    const { text } = prose;
    const letters = lettersOf(locale);
    function* edits(): Generator<Edit> {
      for (const paragraph of findParagraphs(prose)) {
        const isShouted = isAllCapitals(paragraph.masked);
        for (const sentence of findSentences(withoutIdleCapitals(paragraph), locale)) {
          const masked = paragraph.masked.slice(sentence.wordsStart, sentence.end);
          // Among other sentences, one word in capitals is more likely an acronym.
          const amongCapitals = isShouted || (/\s/.test(masked) && isAllCapitals(masked));
          const start = paragraph.start + sentence.wordsStart;
          const end = paragraph.start + sentence.end;
          const spell = (word: Word): string => spellInSentence(word, amongCapitals, letters);
          yield { start, end, text: respellWords(text.slice(start, end), masked, spell) };
        }
      }
    }
    return withSpellings(prose.after(edits()), phrases, letters);
  },
});

const smallWord = onFirstUse(() => /(?:^|\s)\p{Ll}{5}/u);

/** Where every longer word has a capital, capitals tell nothing about where sentences start. */
function withoutIdleCapitals(paragraph: Paragraph): Paragraph {
  if (smallWord().test(paragraph.masked)) return paragraph;
  return { ...paragraph, masked: paragraph.masked.replace(/[A-Z]+/g, (run) => run.toLowerCase()) };
}

function spellInSentence(word: Word, amongCapitals: boolean, letters: Letters): string {
  const own = ownSpelling(word, amongCapitals, letters);
  if (own !== undefined) return own;
  if (isAroundAmpersand(word) && word.text !== word.key) return word.text;
  const lower = letters.lower(word.text);
  if (!word.previous) return takesCapital(word) ? letters.raise(lower) : word.text;
  if (word.text === lower) return lower;
  return keepsCapital(word, amongCapitals, letters)
    ? word.text[0] + letters.lower(word.text.slice(1))
    : lower;
}

/** "I", initials, and letters used as names. */
function keepsCapital(word: Word, amongCapitals: boolean, { language }: Letters): boolean {
  const { key, before, after } = word;
  if (key === 'ph' && after === '.') return true;
  if (!/^[a-z](?:['’](?:[smd]|ll|ve))?$/.test(key)) return false;
  const pair = dottedPair(word);
  if (/^(?:eg|ie)$/.test(pair) || (amongCapitals && /^[ap]m$/.test(pair))) return false;
  // Other languages have more words of one letter.
  if (language !== 'en') return after.startsWith('.');
  // The s of word(s).
  return key === 'a' ? isLetterA(word) : before !== '(';
}
