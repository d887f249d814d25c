// Edited news prose from NLTK's data, and how well Sentence Case restores it from title case.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const read = (...path) => readFileSync(join(...path), 'latin1').replaceAll('\r', '');
const filesOf = (folder, pattern) =>
  readdirSync(folder)
    .filter((file) => pattern.test(file))
    .sort()
    .map((file) => read(folder, file));

/** Brown's words stand apart from their punctuation, each with a tag. */
const untagged = (line) =>
  line
    .replace(/\/[^\s/]+(?=\s|$)/g, '')
    .replace(/([;?!]) \1/g, '$1')
    .replace(/ (?=[.,;:?!)]|'')|(?<=``|\() /g, '');

/** Each gives its articles, and an article is a list of paragraphs. */
const SOURCES = {
  'ABC, 2006': (corpora) =>
    filesOf(join(corpora, 'abc'), /txt$/)
      .flatMap((text) => text.split(/\n\s*\n/))
      .map((article) => article.split('\n').slice(1)),
  'AP and New York Times, 1998': (corpora) =>
    filesOf(join(corpora, 'ieer'), /_/)
      .flatMap((text) => text.match(/(?<=<TEXT>)[^]*?(?=<\/TEXT>)/g))
      .map((article) => article.replace(/<[^>]*>/g, '').split(/\n\t/)),
  'Wall Street Journal, 1989': (corpora) =>
    filesOf(join(corpora, 'treebank/raw'), /^wsj/).map((article) => article.split('\n')),
  'Brown corpus, press, 1961': (corpora) =>
    filesOf(join(corpora, 'brown'), /^c[ab]\d\d$/).map((text) => text.split('\n').map(untagged)),
};

/** The rules were tuned on half of the articles of these, and never on the rest or the other source. */
const TUNED = /^(?:ABC|AP|Brown)/;

const isProse = (paragraph) =>
  /^"?[A-Z].{30,}[.?!]"?$/.test(paragraph) && /\b[a-z]{4}/.test(paragraph);

export function readNews(nltkData, split) {
  return Object.entries(SOURCES)
    .map(([source, articlesIn]) => {
      const articles = articlesIn(join(nltkData, 'corpora'))
        .map((article) =>
          article
            .map((text) => text.replace(/\s+/g, ' ').replace(/``|''/g, '"').trim())
            .filter(isProse),
        )
        .filter((article) => {
          const isTuning =
            TUNED.test(source) && createHash('sha256').update(article.join()).digest()[0] < 128;
          return article.length > 0 && isTuning === (split === 'tuning');
        });
      return { source, articles };
    })
    .filter(({ articles }) => articles.length > 0);
}

/**
 * Compares sentences with what came back. A proper noun is any word but the first and "I" that its
 * author wrote with one capital, and a common word is any that they wrote with none.
 */
export function scoreSentences(sentences, results) {
  const score = { sentences: sentences.length, exact: 0, properNouns: 0, lost: [], raised: [] };
  sentences.forEach((sentence, at) => {
    const result = results[at];
    if (result === sentence) score.exact++;
    for (const { 0: word, index } of [...sentence.matchAll(/[\p{L}\d]+/gu)].slice(1)) {
      const isProper = /^\p{Lu}\p{Ll}+$/u.test(word);
      if (isProper) score.properNouns++;
      if (result.startsWith(word, index)) continue;
      const context = `${sentence.slice(Math.max(0, index - 30), index)}¦${sentence.slice(index, index + 35)}`;
      if (isProper) score.lost.push({ word, context });
      else if (word === word.toLowerCase()) score.raised.push({ word, context });
    }
  });
  return score;
}
