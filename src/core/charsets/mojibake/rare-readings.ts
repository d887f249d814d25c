// The misreadings of UTF-8 that are rarer, or too easily seen in clean text, for `scan` to try on each line.
import { onFirstUse } from '../../text/on-first-use';
import { isSingleByte } from '../byte-table';
import { type Encoding, findEncoding } from '../code-pages';
import { doubleByteReading } from './double-byte-reading';
import type { Reading } from './reading';
import { utf8Reading } from './utf8-reading';

/** What it was read as, with the threshold. */
const EAST_ASIAN = { gbk: 18, shiftjis: 16, big5: 26, euckr: 26 };
const SINGLE_BYTE = { cp866: 16, cp852: 18, iso885915: 16, windows1256: 20, windows874: 22 };

const readingsOf = (thresholds: Record<string, number>): Reading[] =>
  Object.entries(thresholds).map(([name, threshold]) => ({
    ...utf8ReadAs(findEncoding(name)!, threshold),
    isRare: true,
  }));

export const eastAsianReadings = onFirstUse(() => readingsOf(EAST_ASIAN));
export const rareReadings = onFirstUse(() => [...eastAsianReadings(), ...readingsOf(SINGLE_BYTE)]);

export function utf8ReadAs(readAs: Encoding, threshold: number): Reading {
  return (isSingleByte(readAs.id) ? utf8Reading : doubleByteReading)(readAs, threshold);
}
