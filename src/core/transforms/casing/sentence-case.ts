import { onFirstUse } from '../../text/on-first-use';
import type { Edit, Span } from '../../text/edits';
import { findParagraphs, findSentences, type Paragraph } from '../prose/sentences';
import { defineProseTransform, type Prose, readProse } from '../prose';
import { isAllCapitals } from './capitals';
import { lettersOf } from './letters';
import { applySpellings, preserve } from './preserve';
import { type MaskedSentence, properNounFinder } from './proper-nouns';
import { spellInSentence } from './sentence-words';
import { respellWords } from './words';

export const sentenceCase = defineProseTransform({
  id: 'sentenceCase',
  title: 'Sentence Case',
  description: 'Raises the first letter of each sentence and lowers the rest, but for names.',
  synonyms: ['caps lock', 'undo title case', 'normal case', 'stop shouting'],
  scope: 'paragraph',
  options: { preserve },
  example: {
    input: 'Why I Like The NASA App. It Works',
    output: 'Why I like the NASA app. It works',
  },
  run(prose, { locale, preserve: phrases }, context) {
    const letters = lettersOf(locale);
    // The text under a heading tells which of its words are names.
    function* evidence(): Generator<MaskedSentence> {
      yield* sentencesOf(prose, locale);
      const following = context.surroundings?.().after;
      if (following) yield* sentencesOf(readProse(following, prose.language, {}), locale);
    }
    const findProperNouns =
      letters.language === 'en' ? properNounFinder(evidence(), letters) : undefined;
    function* edits(): Generator<Edit> {
      for (const found of sentencesOf(prose, locale)) {
        const { start, end, masked, amongCapitals } = found;
        const sentence = { letters, amongCapitals, properNouns: findProperNouns?.(found) };
        const typed = prose.text.slice(start, end);
        yield {
          start,
          end,
          text: respellWords(typed, masked, (word) => spellInSentence(word, sentence)),
        };
      }
    }
    return applySpellings(prose.after(edits()), phrases, letters);
  },
});

function* sentencesOf(prose: Prose, locale: string): Generator<Span & MaskedSentence> {
  for (const paragraph of findParagraphs(prose)) {
    const isShouted = isAllCapitals(paragraph.masked);
    for (const { wordsStart, end } of findSentences(withoutIdleCapitals(paragraph), locale)) {
      const masked = paragraph.masked.slice(wordsStart, end);
      // Among other sentences, one word in capitals is more likely an acronym.
      const amongCapitals = isShouted || (/\s/.test(masked) && isAllCapitals(masked));
      yield {
        start: paragraph.start + wordsStart,
        end: paragraph.start + end,
        masked,
        amongCapitals,
      };
    }
  }
}

const smallWord = onFirstUse(() => /(?:^|\s)\p{Ll}{5}/u);

/** Where every longer word has a capital, capitals tell nothing about where sentences start. */
function withoutIdleCapitals(paragraph: Paragraph): Paragraph {
  if (smallWord().test(paragraph.masked)) return paragraph;
  return { ...paragraph, masked: paragraph.masked.replace(/[A-Z]+/g, (run) => run.toLowerCase()) };
}
