import { onFirstUse } from '../../text/on-first-use';
import { applyEdits, type Edit } from '../../text/edits';
import { findParagraphs, findSentences, type Paragraph } from '../prose/sentences';
import { isStandIn } from '../prose/verbatim';
import { defineTransform } from '../declaration';
import {
  hasInnerCapital,
  isAllCapitals,
  isAroundAmpersand,
  isLetterA,
  ownSpelling,
} from './capitals';
import { type Letters, lettersOf } from './letters';
import { applySpellings, preserve } from './preserve';
import { dottedPair, firstWord, respellWords, type Word } from './words';

export const capitalizeSentences = defineTransform({
  id: 'capitalizeSentences',
  title: 'Capitalize Sentences',
  description: 'Raises the first letter of each sentence, and lowers nothing.',
  synonyms: ['capitalise', 'first letter', 'initial capital', 'after a period', 'full stop'],
  key: 's',
  scope: 'paragraph',
  example: {
    input: 'ask Dr. Lee, e.g. today. he knows.',
    output: 'Ask Dr. Lee, e.g. today. He knows.',
  },
  run(text, { language, locale }) {
    const letters = lettersOf(locale);
    function* edits(): Generator<Edit> {
      for (const paragraph of findParagraphs(text, language)) {
        for (const { wordsStart, end } of findSentences(paragraph, locale)) {
          const word = firstWord(paragraph.masked.slice(wordsStart, end));
          if (!word || hasInnerCapital(word) || !takesCapital(word)) continue;
          const start = paragraph.start + wordsStart + word.start;
          const typed = text.slice(start, start + word.text.length);
          const raised = letters.raise(typed);
          if (raised !== typed) yield { start, end: start + typed.length, text: raised };
        }
      }
    }
    return applyEdits(text, edits());
  },
});

export const sentenceCase = defineTransform({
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
  run(text, { language, locale, preserve: phrases }) {
    const letters = lettersOf(locale);
    function* edits(): Generator<Edit> {
      for (const paragraph of findParagraphs(text, language)) {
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
    return applySpellings(applyEdits(text, edits()), phrases, letters);
  },
});

/** Not after an ellipsis, which resumes a sentence, nor where a symbol or an emoticon owns it. */
function takesCapital({ text, before, after }: Word): boolean {
  if (isStandIn(text[0]) || /(?:\.\.|…)\s?$|[:;]-?$/.test(before.slice(-3))) return false;
  return !(text.length === 1 && /^\s?[=<>^]|^\s\+|^\(/.test(after));
}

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
