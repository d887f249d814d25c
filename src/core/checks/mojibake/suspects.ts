// The mistakes that `scan` looks for, and one quick pass that rules out most of them for a line.
import { onFirstUse } from '../../on-first-use';
import { type Encoding, findEncoding, WINDOWS_1252 } from '../../text/code-pages';
import { byteTableOf } from './byte-table';
import { controlsReading, legacyReading } from './legacy-reading';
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
const CYRILLIC_THRESHOLD = 14;
const CONTROLS_THRESHOLD = 10;

// A set of readings is a number with a bit for each, so that one pass tries them all.
const WESTERN = 1;
const UTF8_READINGS = (1 << Object.keys(PAGES).length) - 1;
const CYRILLIC = UTF8_READINGS + 1;
const CONTROLS = CYRILLIC << 1;

export const commonReadings = onFirstUse((): Reading[] => [
  ...Object.entries(PAGES).map(([id, threshold]) => utf8Reading(findEncoding(id)!, threshold)),
  legacyReading(findEncoding('windows1251')!, WINDOWS_1252, CYRILLIC_THRESHOLD),
  controlsReading(LATIN_1, CONTROLS_THRESHOLD),
]);

/** For each UTF-16 unit, the readings in which it plays each role. */
const loadRoles = onFirstUse(() => {
  const table = (): Uint16Array => new Uint16Array(0x10000);
  const [follows, leadsOne, leadsTwo, leadsThree] = [table(), table(), table(), table()];
  const hints = table();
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
  return { follows, leadsOne, leadsTwo, leadsThree, hints };
});

/** Cyrillic read as Western: a run of accented letters. */
const ACCENTED_WORD = /[À-ÿ¨ª¯²³¸º¿¼šœ]{3}/;

/** The common readings that may apply to the line. */
export function suspectsIn(line: string): Reading[] {
  const { follows, leadsOne, leadsTwo, leadsThree, hints } = loadRoles();
  let [needOne, needTwo, needThree] = [0, 0, 0];
  let [completed, broken, hinted] = [0, 0, 0];
  let hasAccents = false;
  for (let i = 0; i < line.length; i++) {
    const unit = line.charCodeAt(i);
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
    if (unit <= 0xff && unit >= 0xc0) hasAccents = true;
  }
  // A page in which the whole line is UTF-8 leaves nothing for the others to explain.
  const whole = completed & ~(broken | needOne | needTwo | needThree);
  let suspects = whole || completed | hinted;
  if (hasAccents && !(whole && line.length > 20) && ACCENTED_WORD.test(line)) suspects |= CYRILLIC;
  return suspects === 0 ? [] : commonReadings().filter((_, place) => suspects & (1 << place));
}
