import { applyEdits, type Edit } from '../../text/edits';
import { defineProseTransform } from '../prose';
import { findParagraphs, findSentences } from '../prose/sentences';
import { isStandIn } from '../prose/verbatim';
import { hasInnerCapital } from './capitals';
import { lettersOf } from './letters';
import { firstWord, type Word } from './words';

export const capitalizeSentences = defineProseTransform({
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
  run(prose, { locale }) {
    const { text } = prose;
    const letters = lettersOf(locale);
    function* edits(): Generator<Edit> {
      for (const paragraph of findParagraphs(prose)) {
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

/** Not after an ellipsis, which resumes a sentence, nor where a symbol or an emoticon owns it. */
export function takesCapital({ text, before, after, next }: Word): boolean {
  if (isStandIn(text[0]) || /(?:\.\.|…)\s?$|[:;]-?$/.test(before.slice(-3))) return false;
  // v2.1 is a name, and so is the start of user:ann.
  if (next && (after === ':' || after === '#' || (after === '.' && /^v\d/.test(text))))
    return false;
  return !(text.length === 1 && /^\s?[=<>^]|^\s\+|^\(/.test(after));
}
