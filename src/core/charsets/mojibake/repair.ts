// Repairs a text that the user says is damaged, and so with less evidence and more readings than `scan`.
import { type Encoding, UTF_8, WINDOWS_1252 } from '../code-pages';
import { applyEdits } from '../../text/edits';
import { mapLines, splitLines } from '../../text/lines';
import { peelLayers, type Search } from './layers';
import { rareReadings, readingOf } from './rare-readings';
import type { Reading } from './reading';
import { commonReadings, suspectsIn } from './suspects';
import { verdictsOn } from './weigh';

/** The bits in favour of every reading, since the user asks. */
const FAVOUR = 2;
/** The threshold of the likeliest mistake with an encoding that the user names. */
const NAMED_THRESHOLD = 6;
/** How much of a text is surveyed for the mistake that prevails in it. */
const SURVEY = { lines: 200, length: 20_000, leadIn: 100 };
const NON_ASCII = /[^\0-\x7f]/;

/** What the user knows of the mistake. */
export interface Clues {
  actual?: Encoding;
  readAs?: Encoding;
}

interface Ranked {
  reading: Reading;
  margin: number;
}

export function repairText(text: string, clues: Clues): string {
  const search = searchFor(clues);
  const prevailing = /[\r\n]/.test(text) ? survey(text, search).slice(0, 1) : [];
  const familiar = prevailing.map(({ reading }) => reading);
  return mapLines(text, (line) => applyEdits(line, peelLayers(line, search, familiar)));
}

/** The readings that explain some of the text, each with its bits of evidence. The best is first. */
export function rankReadings(text: string, clues: Clues): Ranked[] {
  return survey(text, searchFor(clues));
}

function survey(text: string, { readingsFor, favour }: Search): Ranked[] {
  const start = Math.max(0, text.search(NON_ASCII) - SURVEY.leadIn);
  const lines = splitLines(text.slice(start, start + SURVEY.length));
  const margins = new Map<Reading, number>();
  for (const line of lines.filter((line) => NON_ASCII.test(line)).slice(0, SURVEY.lines)) {
    for (const { reading, margin } of verdictsOn(line, readingsFor(line), favour))
      margins.set(reading, (margins.get(reading) ?? 0) + margin);
  }
  return Array.from(margins, ([reading, margin]) => ({ reading, margin })).sort(
    (one, other) => other.margin - one.margin,
  );
}

function searchFor(clues: Clues): Search {
  const named = clues.actual || clues.readAs ? namedReadings(clues) : undefined;
  const readingsFor = (line: string): Reading[] =>
    NON_ASCII.test(line) ? (named ?? everyReadingFor(line)) : [];
  return { readingsFor, favour: FAVOUR };
}

/** An encoding that no list holds is paired with the likeliest partner. */
function namedReadings({ actual, readAs }: Clues): Reading[] {
  const listed = [...commonReadings(), ...rareReadings()].filter((reading) =>
    actual ? reading.actual.id === actual.id : reading.readAs.id === readAs?.id,
  );
  if (listed.length === 0)
    return [readingOf(actual ?? UTF_8, readAs ?? WINDOWS_1252, NAMED_THRESHOLD)];
  const relief = Math.min(...listed.map(({ threshold }) => threshold)) - NAMED_THRESHOLD;
  return listed.map((reading) => ({ ...reading, threshold: reading.threshold - relief }));
}

/** Windows-1252 is always tried, since what is left of a damaged sequence may raise no suspicion. */
function everyReadingFor(line: string): Reading[] {
  return [...new Set([commonReadings()[0]!, ...suspectsIn(line)]), ...rareReadings()];
}
