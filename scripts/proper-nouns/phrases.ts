// The names of several words of which one at least is a common word: New York, White House.
import { listedForm } from '../../src/core/transforms/casing/proper-nouns/stems';
import * as ours from './additions';
import { TOPIC } from './sources';

export function findPhrases(senses, places, { capital, small }, { names, words, isWord }) {
  const inSmall = new Set(senses.map(({ text }) => text).filter((text) => !/[A-Z]/.test(text)));
  const isName = (text) =>
    /^(?!The )[A-Z][a-z']+(?:[ -](?:of |the |and |de )*[A-Z][a-z']+)+$/.test(text);
  const isSure = ({ text, topic, isInstance }) => {
    const phrase = listedForm(text);
    if (topic === TOPIC.person || inSmall.has(phrase) || small.of(phrase) > capital.of(phrase))
      return false;
    const isOfCommonWords = phrase
      .split(/[ -]/)
      .every((word) => words.has(word) && !names.has(word));
    if (!isOfCommonWords) return isInstance || Object.values(TOPIC).includes(topic);
    return capital.of(phrase) > 0 || topic === TOPIC.group || phrase.split(' ').length > 2;
  };
  const found = [
    ...senses.filter((sense) => isName(sense.text) && isSure(sense)).map(({ text }) => text),
    ...places.filter(isName),
  ]
    .map((text) => listedForm(text).replaceAll('-', ' '))
    .filter((phrase) => phrase.split(' ').some((word) => !names.has(word) && isWord(word)));
  return [...found, ...ours.phrases].filter((phrase) => !ours.noPhrases.has(phrase));
}
