// Weighs the mix-ups that may have garbled a line: how many bits less surprising does each repair make it?
import type { Encoding } from '../code-pages';
import { onFirstUse } from '../../text/on-first-use';
import { costOf } from '../plausibility/model';
import { anyLanguage, costsByLanguage, costWith, fitOf } from '../plausibility/text-cost';
import { confidenceIn } from './confidence';
import type { MixUp } from './mix-ups';
import { bytesBehind, type LineBytes, readBytes } from './reread';

/** The bits against a line that is garbled only in part. */
const MIXED_LINE = 10;
/** The general model is quick, and picks those within so many bits for a closer look. */
const SHORTLIST = { ofTheBest: 22, ofTheLine: 10 };
/** It judges by this much of the line. No encoding has a byte below "@" inside a character. */
const OPENING = /[@-~]{0,20}[^\0-\x7f][^]{0,40}[^\0-?]{0,400}/;
/** The model does not see from here to what differs between readings. */
const SAME_IN_EVERY_READING = /(?<=[\0-\x7f]{3})[\0-\x7f]+(?=[\0-\x7f]{3})/g;
/** A longer opening may end inside a character, and so is also tried without its last units. */
const SURELY_WHOLE = 400;

/** Alphabets, character classes and controls in quotes are no text in any reading. */
const NOT_TEXT = new RegExp(
  [
    'MmNn|МмНн|0123456789',
    String.raw`\[[^\][ ]{0,40}(?:[^\0-\x7f]-[^\0-\x7f]|(?:a-z|A-Z|0-9|\\[dsw])[^\][ ]{0,20}[^\0-\x7f])`,
    String.raw`/\^?\[[^\][ ]{0,40}[^\0-\x7f][^\][ ]{0,40}\][/+*]`,
    String.raw`["'][\x80-\x9f]["']`,
  ].join('|'),
);

export interface Explanation {
  mixUp: MixUp;
  repair: string;
  /** The bits that the repair saves. */
  gain: number;
  /** The gain, less the mix-up's rarity. */
  evidence: number;
  /** See `fitOf`. */
  fit(): number;
  /** See `confidenceIn`. */
  confidence(): number;
}

/** Those of the mix-ups that change the line and are not far-fetched, the best first. */
export function explanationsOf(line: string, mixUps: readonly MixUp[]): Explanation[] {
  if (NOT_TEXT.test(line)) return [];
  const reread = rereader(line);
  const costsOf = remembering(costsByLanguage);
  const explanations: Explanation[] = [];
  for (const mixUp of mixUps.length > 1 ? shortlist(line, mixUps) : mixUps) {
    const { repair = line, doubt } = reread(mixUp);
    if (repair === line) continue;
    const gain =
      costWith(costsOf(line), anyLanguage()) - costWith(costsOf(repair), mixUp.languages) - doubt;
    const evidence = gain - mixUp.rarity;
    const fit = (): number => fitOf(costsOf(repair), mixUp.languages);
    const confidence = onFirstUse(() =>
      confidenceIn({ line, repair, gain, fit: fit(), rarity: mixUp.rarity }),
    );
    explanations.push({ mixUp, repair, gain, evidence, fit, confidence });
  }
  return explanations.sort((one, other) => other.evidence - one.evidence);
}

/** The line with the mix-up undone, or undefined if it cannot have come about so. */
export function undo(line: string, mixUp: MixUp): string | undefined {
  return rereader(line)(mixUp).repair;
}

function shortlist(line: string, mixUps: readonly MixUp[]): MixUp[] {
  const whole = OPENING.exec(line)?.[0] ?? '';
  const opening = whole.replace(SAME_IN_EVERY_READING, '');
  const cuts = whole.length > SURELY_WHOLE ? [0, 1, 2] : [0];
  const rereaders = cuts.map((cut) => rereader(opening.slice(0, opening.length - cut)));
  const rereadLine = rereader(line);
  const most = costOf(opening) + SHORTLIST.ofTheLine;
  const costs = mixUps.map((mixUp) => {
    for (const reread of rereaders) {
      const { repair } = reread(mixUp);
      if (repair !== undefined)
        return costOf(repair, 0, repair.length + 1, most - mixUp.rarity) + mixUp.rarity;
    }
    return Infinity;
  });
  // The best for the opening may not fit the rest of the line.
  let least = Infinity;
  for (let cost; least === Infinity && (cost = Math.min(...costs)) < Infinity;) {
    const best = costs.indexOf(cost);
    if (rereadLine(mixUps[best]!).repair === undefined) costs[best] = Infinity;
    else least = cost;
  }
  const limit = Math.min(least + SHORTLIST.ofTheBest, most);
  return mixUps.filter((_, i) => costs[i]! <= limit);
}

/** Many mix-ups share what the line was read as, and so its bytes. */
function rereader(line: string): (mixUp: MixUp) => { repair?: string; doubt: number } {
  const bytesAs = remembering((readAs: Encoding): LineBytes | undefined =>
    bytesBehind(line, readAs),
  );
  return ({ actual, readAs }) => {
    const found = bytesAs(readAs);
    return {
      repair: found && readBytes(found.bytes, actual),
      doubt: found?.hasStrays ? MIXED_LINE : 0,
    };
  };
}

function remembering<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => {
    let value = made.get(key);
    if (value === undefined && !made.has(key)) made.set(key, (value = make(key)));
    return value!;
  };
}
