// Writes the word lists behind Sentence Case. Run it with tsx; it fetches its sources with apt-get.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packWords } from '../../src/core/transforms/casing/proper-nouns/packed-words';
import { nameOdds } from '../../src/core/transforms/casing/proper-nouns/shape';
import { listedForm, stemsOf } from '../../src/core/transforms/casing/proper-nouns/stems';
import * as ours from './additions';
import { findPhrases } from './phrases';
import { readPeople, readPlaces, readScowl, readWordNet, TOPIC } from './sources';
import { trainShape } from './train-shape';
import { countUsage, findVerbal, Tally } from './usage';

const OUTPUT = join(__dirname, '../../src/core/transforms/casing/proper-nouns/lists.generated.ts');
/** SCOWL's sizes: what every writer knows, what a spelling checker knows, what a large dictionary has. */
const SIZE = { everyday: 40, familiar: 50, checked: 60, large: 70 };
const SPEAKS_ENGLISH = /US|GB|CA|AU|NZ|IE/;
/** With these odds, a name needs no listing. */
const EVIDENT_ODDS = 2;

const scowl = readScowl();
const wordNet = readWordNet();
const usage = countUsage(wordNet);
const { capital, small } = usage;
const { countries, provinces, cities } = readPlaces();
const english = readPeople(/en_US|en_GB/);
const everyone = readPeople(/./);

const isCapitalized = (text) => /^\p{Lu}\p{Ll}+$/u.test(text);
const listed = (texts) => texts.map(listedForm).filter((word) => /^[a-z]{2,}$/.test(word));
const spellings = (test, largest) =>
  listed([...scowl.keys()].filter((word) => test(word) && scowl.get(word) <= largest));
const isSmall = (text) => text === text.toLowerCase();

const sizeOf = new Map(
  [...scowl]
    .filter(([word]) => isSmall(word))
    .sort(([, one], [, other]) => other - one)
    .map(([word, size]) => [listedForm(word), size]),
);
const words = new Set([...spellings(isSmall, SIZE.checked), ...ours.words]);
const isWord = (word) => words.has(word) || stemsOf(word).some((stem) => words.has(stem));

const citiesOver = (people, inEnglish) =>
  cities
    .filter((city) => city.people > (SPEAKS_ENGLISH.test(city.country) ? inEnglish : people))
    .map(({ name }) => name);
const states = provinces.filter(({ country }) => /US|CA|AU/.test(country)).map(({ name }) => name);
const greatPlaces = [...countries, ...states, ...citiesOver(1e6, 2e5)];
const namesOfPeople = wordNet.senses
  .filter(
    ({ topic, isInstance, text }) => topic === TOPIC.person && isInstance && text.includes(' '),
  )
  .map(({ text }) => text.split(' '));

function findGivenNames() {
  const bearers = new Tally();
  for (const name of listed(namesOfPeople.map(([first]) => first))) bearers.add(name);
  const anywhere = new Set(listed(everyone.given));
  const abroad = [...anywhere].filter((name) => bearers.of(name) >= (words.has(name) ? 3 : 1));
  return new Set(
    [...listed(english.given), ...abroad, ...ours.givenNames].filter(
      (name) => !ours.noGivenNames.has(name),
    ),
  );
}

const given = findGivenNames();
const prominent = new Set([...given, ...listed([...english.surnames, ...greatPlaces])]);
const familiar = new Set([...spellings(isCapitalized, SIZE.familiar), ...prominent]);
const candidates = new Set([
  ...familiar,
  ...spellings(isCapitalized, SIZE.large),
  ...listed([...citiesOver(1e5, 15_000), ...provinces.map(({ name }) => name)]),
  ...listed(
    [...everyone.given, ...everyone.surnames].filter((name) => !sizeOf.has(listedForm(name))),
  ),
  ...listed(
    wordNet.senses
      .filter(({ isInstance }) => isInstance)
      .map(({ text }) => text)
      .filter(isCapitalized),
  ),
]);

/** Whether a word that can be a name nearly always is one. The rarer the common word, the less it takes. */
function isMostlyName(word) {
  if (ours.eitherWay.has(word) || ours.words.has(word)) return false;
  const size = sizeOf.get(word) ?? Infinity;
  if (size > SIZE.checked && familiar.has(word))
    return size > SIZE.large || small.of(word) <= 2 * capital.of(word) + 2;
  if (size > SIZE.large) return small.of(word) <= capital.of(word);
  const isRare = size > SIZE.everyday;
  const fame = prominent.has(word) ? (isRare ? 4 : 1) : 0;
  return capital.of(word) + fame > 3 * small.of(word) + (isRare ? 1.5 : 4);
}

const names = new Set([...[...candidates].filter(isMostlyName), ...ours.names]);
for (const name of names) {
  // The plural, where it is no common word.
  if (words.has(`${name}s`) && !small.of(`${name}s`) && capital.of(`${name}s`))
    names.add(`${name}s`);
}
const rareEitherWay = [...candidates].filter((word) => sizeOf.get(word) > SIZE.familiar);
const eitherWay = [...familiar, ...rareEitherWay, ...ours.eitherWay].filter(
  (word) => !names.has(word) && !ours.words.has(word),
);
const adjectives = listed(
  wordNet.senses
    .filter(({ part, text }) => part === 'adj' && isCapitalized(text))
    .map(({ text }) => text),
).filter((word) => names.has(word) && !given.has(word));
const famous = [
  ...spellings(isCapitalized, SIZE.everyday),
  ...[...names].filter((name) => prominent.has(name) || capital.of(name) >= 4),
].filter(
  (name) => names.has(name) && name.length > 3 && (sizeOf.get(name) ?? Infinity) > SIZE.checked,
);

const shape = trainShape(
  [
    ...new Set([
      ...candidates,
      ...spellings(isCapitalized, Infinity),
      ...listed(cities.flatMap(({ name }) => name.split(/[ -]/))),
    ]),
  ].filter((name) => !sizeOf.has(name)),
  [...new Set([...spellings(isSmall, Infinity), ...ours.words])].filter(
    (word) => !candidates.has(word),
  ),
);

const isEvident = (name) =>
  !isWord(name) &&
  !prominent.has(name) &&
  nameOdds(name, shape) > (familiar.has(name) ? 3 : 0.25) * EVIDENT_ODDS;
const rareWords = spellings(isSmall, SIZE.large).filter(
  (word) => !names.has(word) && nameOdds(word, shape) > -EVIDENT_ODDS,
);
/** A form goes only where its stem stays. */
function withoutDerived(all) {
  const kept = new Set();
  for (const word of [...all].sort((one, other) => one.length - other.length))
    if (!stemsOf(word).some((stem) => kept.has(stem))) kept.add(word);
  return kept;
}
const isEvidentTerm = (word) =>
  sizeOf.get(word) > SIZE.everyday && nameOdds(word, shape) < -3 * EVIDENT_ODDS;

const renowned = new Set([...famous, ...ours.names].filter((name) => !ours.keptOnly.has(name)));
const verbs = new Set([...findVerbal(wordNet)].filter((word) => sizeOf.get(word) <= SIZE.everyday));
const lists = {
  WORDS: [...withoutDerived([...words, ...rareWords, ...eitherWay])].filter(
    (word) => !isEvidentTerm(word) && !verbs.has(word),
  ),
  VERBS: verbs,
  FAMOUS_NAMES: renowned,
  NAMES: [...names].filter((name) => !renowned.has(name) && !isEvident(name)),
  EITHER_WAY: eitherWay,
  GIVEN_NAMES: given,
  PROPER_ADJECTIVES: adjectives,
  PHRASES: findPhrases(wordNet.senses, [...greatPlaces, ...citiesOver(3e5, 6e4)], usage, {
    names,
    words,
    isWord,
  }),
};
const constants = Object.entries(lists).map(([name, list]) => [name, packWords(list)]);
writeFileSync(
  OUTPUT,
  [
    '// Written by scripts/proper-nouns/build.ts from the sources that notice.txt there names. Do not edit.',
    ...[...constants, ['SHAPE', shape]].map(
      ([name, text]) => `export const ${name}: string = ${JSON.stringify(text)};`,
    ),
    '',
  ].join('\n'),
);
console.table(
  constants.map(([name, text]) => ({
    name,
    entries: text.match(/\d/g).length,
    bytes: text.length,
  })),
);
