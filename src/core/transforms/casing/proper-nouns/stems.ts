// Regular English endings, so that a list needs to hold only the stems.
import { rememberedIfShort } from '../../../text/remembered';

type Ending = [ending: string, ...inStem: string[]];

const INFLECTIONS: Ending[] = [
  ['ies', 'y'],
  ['ied', 'y'],
  ['es', ''],
  ['s', ''],
  ['ed', '', 'e'],
  ['ing', '', 'e'],
];

const DERIVATIONS: Ending[] = [
  ['ily', 'y'],
  ['ically', 'ic'],
  ['ly', '', 'le'],
  ['iness', 'y'],
  ['ness', ''],
  ['iest', 'y'],
  ['ation', 'e', 'ate'],
  ['ations', 'e', 'ate'],
  ['able', '', 'e'],
  ['ability', 'able'],
  ['ment', ''],
  ['ments', ''],
];

const SHORTEST_STEM = 3;

function stemsBy(endings: Ending[], word: string): string[] {
  const stems: string[] = [];
  for (const [ending, ...inStem] of endings) {
    if (!word.endsWith(ending) || word.length < ending.length + SHORTEST_STEM) continue;
    const rest = word.slice(0, -ending.length);
    if (ending === 'es' && !/(?:[sxzo]|[cs]h)$/.test(rest)) continue;
    stems.push(...inStem.map((end) => rest + end));
    // stopped, running
    if (inStem.includes('e') && rest.at(-1) === rest.at(-2)) stems.push(rest.slice(0, -1));
  }
  return stems;
}

/** What the word may be the plural or a tense of. */
export function uninflected(word: string): string[] {
  return stemsBy(INFLECTIONS, word);
}

/** The same, and what it may be derived from. */
export function stemsOf(word: string): string[] {
  return [...uninflected(word), ...stemsBy(DERIVATIONS, word)];
}

/** How a word is listed: in lower case, without accents, and with a plain apostrophe. */
export function listedForm(word: string): string {
  const lower = word.toLowerCase();
  return /[^\0-\x7f]/.test(lower) ? withoutAccents(lower) : lower;
}

const withoutAccents = rememberedIfShort((word) =>
  word
    .normalize('NFD')
    .replace(/[\u0300-\u036f\u00ad]/g, '')
    .replaceAll('’', "'"),
);
