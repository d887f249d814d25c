// The mistakes that `scan` looks for, and one quick pass that rules out most of them for a line.
import { onFirstUse } from '../../text/on-first-use';
import { unitAt } from '../../text/units';
import { type Encoding, findEncoding } from '../code-pages';
import { byteTableOf } from '../byte-table';
import { controlsReading } from './controls-reading';
import type { Reading } from './reading';
import { followersOf, isFollower } from './utf8';
import { utf8Reading } from './utf8-reading';

export const LATIN_1: Encoding = { id: 'iso88591', label: 'Latin-1' };

/** The code pages that UTF-8 gets read as, each with its threshold. */
const PAGES = {
  windows1252: 8,
  windows1250: 11,
  windows1251: 11,
  iso88592: 11,
  macroman: 11,
  cp437: 11,
  cp850: 11,
  koi8r: 11,
  windows1253: 14,
  windows1254: 14,
  windows1257: 14,
};
const CONTROLS_THRESHOLD = 10;

// A set of readings is a number with a bit for each, so that one pass tries them all.
const WESTERN = 1;
const CONTROLS = 1 << Object.keys(PAGES).length;
const TURKISH = 1 << Object.keys(PAGES).indexOf('windows1254');
const MAC = 1 << Object.keys(PAGES).indexOf('macroman');
/** Not a reading: a character that is suspect after any other. */
const HINT = CONTROLS << 1;
/** What the start of a line opens; see `pairRolesOf`. */
export const BEFORE_A_LINE = HINT;

export const commonReadings = onFirstUse((): Reading[] => [
  ...Object.entries(PAGES).map(([id, threshold]) => utf8Reading(findEncoding(id)!, threshold)),
  controlsReading(LATIN_1, CONTROLS_THRESHOLD),
]);

/** For each UTF-16 unit, the readings in which it plays each role. */
const loadRoles = onFirstUse(() => {
  const table = (): Uint16Array => new Uint16Array(0x10000);
  const [follows, leadsOne, leadsTwo, leadsThree] = [table(), table(), table(), table()];
  const [hints, opensPair, closesPair] = [table(), table(), table()];
  Object.keys(PAGES).forEach((id, place) => {
    const { bytes, undefinedBytes } = byteTableOf(id);
    const leads = [undefined, leadsOne, leadsTwo, leadsThree];
    for (let unit = 0x80; unit < bytes.length; unit++) {
      if (bytes[unit] === 0) continue;
      const role = isFollower(bytes[unit]!) ? follows : leads[followersOf(bytes[unit]!)];
      if (role) role[unit]! |= 1 << place;
    }
    if (undefinedBytes.some(isFollower)) follows[0xfffd]! |= 1 << place;
  });
  follows[0x20] = WESTERN;
  // What is left of the commonest sequences when a byte is dropped.
  for (const trace of 'ÂÃ€Ÿ¸') hints[trace.charCodeAt(0)] = WESTERN;
  hints.fill(CONTROLS, 0x80, 0xa0);
  for (let unit = 0; unit < 0x10000; unit++) {
    opensPair[unit] = leadsOne[unit]! | leadsTwo[unit]! | leadsThree[unit]! | HINT;
    closesPair[unit] = follows[unit]! | (hints[unit] ? HINT : 0);
  }
  return { follows, leadsOne, leadsTwo, leadsThree, hints, opensPair, closesPair };
});

/** A line has no suspects unless some unit `closes` what the one before it `opens`. */
export function pairRolesOf(unit: number): { opens: number; closes: number } {
  const { opensPair, closesPair } = loadRoles();
  return { opens: opensPair[unit]!, closes: closesPair[unit]! };
}

/** The common readings that may apply to the line. */
export function suspectsIn(line: string): Reading[] {
  const suspects = hasPair(line) ? suspectsOfPaired(line, 0, line.length) : 0;
  if (suspects === 0) return [];
  return (readingsBySet[suspects] ??= commonReadings().filter(
    (_, place) => suspects & (1 << place),
  ));
}

const readingsBySet: Reading[][] = [];

function hasPair(line: string): boolean {
  const { opensPair, closesPair } = loadRoles();
  for (let i = 0, open = BEFORE_A_LINE, { length } = line; i < length; i++) {
    const unit = unitAt(line, i);
    if (open & closesPair[unit]!) return true;
    open = opensPair[unit]!;
  }
  return false;
}

/** The suspects as a set, for a line inside a text that is known to hold such a pair. */
export function suspectsOfPaired(text: string, start: number, end: number): number {
  const { whole, partly } = pagesThatRead(text, start, end);
  // A page in which the whole line is UTF-8 leaves nothing for the others to explain. Where
  // Windows-1252 does so too, Windows-1254 reads the same, and Mac Roman reads only stray accents.
  return whole & WESTERN ? whole & ~(TURKISH | MAC) : whole || partly;
}

function pagesThatRead(
  text: string,
  start: number,
  end: number,
): { whole: number; partly: number } {
  const { follows, leadsOne, leadsTwo, leadsThree, hints } = loadRoles();
  let needOne = 0;
  let needTwo = 0;
  let needThree = 0;
  let completed = 0;
  let broken = 0;
  let hinted = 0;
  for (let i = start; i < end; i++) {
    const unit = unitAt(text, i);
    const waiting = needOne | needTwo | needThree;
    if (unit < 0x80 && waiting === 0) continue;
    const following = follows[unit]!;
    completed |= needOne & following;
    needOne = (needTwo & following) | leadsOne[unit]!;
    needTwo = (needThree & following) | leadsTwo[unit]!;
    needThree = leadsThree[unit]!;
    broken |= waiting & ~following;
    if (unit < 0x80) continue;
    broken |= ~(waiting | needOne | needTwo | needThree);
    hinted |= hints[unit]!;
  }
  const whole = completed & ~(broken | needOne | needTwo | needThree);
  return { whole, partly: completed | hinted };
}
