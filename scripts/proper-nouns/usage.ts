// How often each word and phrase is written with and without capitals, by WordNet's texts.
import { listedForm, uninflected } from '../../src/core/transforms/casing/proper-nouns/stems';

const LONGEST_PHRASE = 3;

export class Tally extends Map<string, number> {
  of(key: string) {
    return this.get(key) ?? 0;
  }
  add(key: string, count = 1) {
    this.set(key, this.of(key) + count);
  }
}

export function countUsage({ senses, glosses }) {
  const capital = new Tally();
  const small = new Tally();
  for (const { text, count } of senses)
    (/^[A-Z]/.test(text) ? capital : small).add(listedForm(text), count);
  const phrases = new Set(
    senses.map(({ text }) => listedForm(text)).filter((text) => text.includes(' ')),
  );
  for (const clause of glosses.flatMap((gloss) =>
    gloss.replace(/"- ?[A-Z][^;]*/g, '').split(/[;:"(.]/),
  )) {
    const words = clause.match(/[A-Za-z]+/g) ?? [];
    words.forEach((word, index) => {
      if (/^[a-z]/.test(word)) small.add(word);
      // The Gulf of "Persian Gulf" says nothing about the word alone.
      else if (index > 0 && !/^[A-Z]/.test(words[index + 1] ?? '') && /^[A-Z][a-z]/.test(word))
        capital.add(word.toLowerCase(), /^[A-Z]/.test(words[index - 1]) ? 0.2 : 1);
      for (let length = 2; length <= LONGEST_PHRASE; length++) {
        const phrase = words.slice(index, index + length).join(' ');
        if (phrases.has(phrase.toLowerCase()))
          (/[A-Z]\w*$/.test(phrase) ? capital : small).add(phrase.toLowerCase());
      }
    });
  }
  return { capital, small };
}

/** The words that are more often verbs or adverbs than nouns or adjectives. */
export function findVerbal({ senses, irregularVerbs }) {
  const lead = new Tally();
  for (const { text, part, count } of senses.filter(({ text }) => /^[a-z]+$/.test(text)))
    lead.add(text, (count + 0.5) * (part === 'verb' || part === 'adv' ? 1 : -1.5));
  const verbal = new Set([...lead.keys()].filter((word) => lead.of(word) > 0));
  for (const [form, verb] of irregularVerbs) {
    const isRegular = uninflected(form).includes(verb);
    if (verbal.has(verb) && !isRegular && lead.of(form) > -20) verbal.add(form);
  }
  return verbal;
}
