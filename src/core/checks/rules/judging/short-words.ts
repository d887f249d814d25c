// Slavic typography keeps prepositions and conjunctions off the end of a line, and particles off its start.
import { onFirstUse } from '../../../text/on-first-use';
import type { Line } from './line';
import type { FileFact } from './surroundings';

/** Letters of Czech, Slovak and Polish that are rare in Western languages, and Cyrillic. */
const BINDING_LETTER = /[ąćčďęěĺľłńňřśšťůźżž\u0400-\u045f]/;

const LONGER_WORDS =
  'через|перед|между|после|около|чтобы|если|přes|před|mezi|podle|przy|przez|przed|oraz';
const PARTICLES = 'бы?|ли|ль|же?';

const shortWord = onFirstUse(
  () =>
    new RegExp(
      String.raw`(?<=(?<![\p{L}\p{N}])(?:\p{L}{1,3}|${LONGER_WORDS}))\s\S|\s(?:${PARTICLES})(?!\p{L})`,
      'iuy',
    ),
);

export const bindsShortWords: FileFact = { sign: BINDING_LETTER };

export function followsShortWord(line: Line, offset: number): boolean {
  return line.matchesAt(shortWord(), offset);
}

export function isBoundShortWord(line: Line, offset: number): boolean {
  return line.holds(BINDING_LETTER) && followsShortWord(line, offset);
}
