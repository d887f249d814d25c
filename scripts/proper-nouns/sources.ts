// Reads the word lists and gazetteers from Debian 12's packages. notice.txt has their licences.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unpacked } from '../corpus/debian-package';

const lines = (...path) =>
  readFileSync(join(...path), 'utf8')
    .split('\n')
    .filter(Boolean);

/** Each spelling of SCOWL with its size: 10 for the commonest words, 80 for the rarest read here. */
export function readScowl() {
  const folder = join(unpacked('scowl'), 'usr/share/dict/scowl');
  const sizes = new Map<string, number>();
  for (const file of readdirSync(folder)) {
    const size = Number(file.split('.')[1]);
    if (size > 80 || /roman|variant_[23]|abbreviations\.[678]/.test(file)) continue;
    for (const word of lines(folder, file))
      sizes.set(word, Math.min(size, sizes.get(word) ?? size));
  }
  return sizes;
}

const PARTS_OF_SPEECH = { noun: '1', verb: '2', adj: '3', adv: '4' };

/** WordNet's senses, each with how often it was met in the texts that its makers tagged. */
export function readWordNet() {
  const folder = join(unpacked('wordnet-base'), 'usr/share/wordnet');
  const counts = new Map<string, number>();
  for (const line of lines(folder, 'cntlist.rev')) {
    const [sense, , count] = line.split(' ');
    const key = sense.split(':').slice(0, 3).join(':').replace('%5', '%3');
    counts.set(key, (counts.get(key) ?? 0) + Number(count));
  }
  const senses = [];
  const glosses = [];
  for (const [part, digit] of Object.entries(PARTS_OF_SPEECH)) {
    for (const line of lines(folder, `data.${part}`).filter((each) => /^\d/.test(each))) {
      const [head, gloss] = line.split(' | ');
      const [, topic, , size, ...fields] = head.split(' ');
      glosses.push(gloss);
      for (let i = 0; i < parseInt(size, 16); i++) {
        const lemma = fields[2 * i].replace(/\(\w+\)$/, '');
        const id = String(parseInt(fields[2 * i + 1], 16)).padStart(2, '0');
        const key = `${lemma.toLowerCase()}%${digit}:${topic}:${id}`;
        const text = lemma.replaceAll('_', ' ');
        const isInstance = head.includes(' @i ');
        senses.push({ text, part, topic: Number(topic), isInstance, count: counts.get(key) ?? 0 });
        counts.delete(key);
      }
    }
  }
  const irregularVerbs = lines(folder, 'verb.exc').map((line) => line.split(' '));
  return { senses, glosses, irregularVerbs };
}

/** Countries, their provinces, and cities of 15,000 people or more, from GeoNames. */
export function readPlaces() {
  const folder = join(unpacked('libtimezonemap-data'), 'usr/share/libtimezonemap/ui');
  const rows = (file) =>
    lines(folder, file)
      .filter((line) => !line.startsWith('#'))
      .map((line) => line.split('\t'));
  return {
    countries: rows('countryInfo.txt')
      .flatMap((row) => [row[4], row[5]])
      .filter(Boolean),
    provinces: rows('admin1Codes.txt').map((row) => ({
      name: row[2],
      country: row[0].slice(0, 2),
    })),
    cities: rows('cities15000.txt').map((row) => ({
      name: row[2],
      country: row[8],
      people: Number(row[14]),
    })),
  };
}

/** Faker's given names and surnames, for the locales that match. */
export function readPeople(locales: RegExp) {
  const folder = join(
    unpacked('python3-fake-factory'),
    'usr/lib/python3/dist-packages/faker/providers/person',
  );
  const lists = readdirSync(folder)
    .filter((locale) => /^[a-z]{2}(?:_[A-Z]{2})?$/.test(locale) && locales.test(locale))
    .flatMap((locale) =>
      readFileSync(join(folder, locale, '__init__.py'), 'utf8').split(/^ {4}(?=\w+ =)/m),
    );
  const namesIn = (start) =>
    lists
      .filter((list) => list.startsWith(start))
      .flatMap((list) => list.match(/(?<=['"])\p{Lu}\p{Ll}+(?=['"])/gu) ?? []);
  return { given: namesIn('first_'), surnames: namesIn('last_') };
}

/** WordNet's numbers for the topics that names are found in. */
export const TOPIC = {
  act: 4,
  artifact: 6,
  event: 11,
  group: 14,
  location: 15,
  object: 17,
  person: 18,
  time: 28,
};
