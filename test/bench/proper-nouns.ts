// Sentence Case on edited news that was put into title case.
import { transform } from '../../dist/core';
import { printTable } from './measure';
import { readNews, scoreSentences } from './news';

const { NLTK_DATA } = process.env;

const sentencesOf = (paragraph) => transform('splitSentences', paragraph).split('\n');
const thereAndBack = (text) => transform('sentenceCase', transform('titleCase', text));

const SELECTIONS = {
  'A sentence': (sentences) => sentences.map(thereAndBack),
  'An article': (sentences) => thereAndBack(sentences.join('\n\n')).split('\n\n'),
};

function rowsOf({ source, articles }) {
  const sentences = articles.map((article) => article.flatMap(sentencesOf));
  return Object.entries(SELECTIONS).map(([selection, recase]) => {
    const score = scoreSentences(sentences.flat(), sentences.flatMap(recase));
    return {
      Source: source,
      Selected: selection,
      Sentences: score.sentences,
      'Proper nouns kept (%)': 100 - (100 * score.lost.length) / score.properNouns,
      'Sentences exact (%)': (100 * score.exact) / score.sentences,
      'Common words with a capital, per 100 sentences':
        (100 * score.raised.length) / score.sentences,
    };
  });
}

if (NLTK_DATA) printTable('Held-out news', readNews(NLTK_DATA, 'held-out').flatMap(rowsOf));
else console.log('Not measured: set NLTK_DATA to the folder of NLTK’s data, which has "corpora".');
