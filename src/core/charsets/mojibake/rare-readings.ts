// The mistakes that only `repairMojibake` looks for: they are rarer, or too easily seen in clean text.
import { onFirstUse } from '../../text/on-first-use';
import { type Encoding, findEncoding, UTF_8 } from '../code-pages';
import { isSingleByte } from '../byte-table';
import { doubleByteReading } from './double-byte-reading';
import { legacyReading } from './legacy-reading';
import type { Reading } from './reading';
import { wholeLineReading } from './recode';
import { utf8Reading } from './utf8-reading';

/** The actual encoding, what it was read as, and the threshold. */
const MISTAKES: [string, string, number][] = [
  ['utf8', 'gbk', 18],
  ['utf8', 'shiftjis', 16],
  ['utf8', 'big5', 26],
  ['utf8', 'euckr', 26],
  ['utf8', 'cp866', 16],
  ['utf8', 'cp852', 18],
  ['utf8', 'iso885915', 16],
  ['utf8', 'windows1256', 20],
  ['utf8', 'windows874', 22],
  ['koi8r', 'windows1252', 20],
  ['windows1253', 'windows1252', 20],
  ['windows1255', 'windows1252', 20],
  ['windows1256', 'windows1252', 20],
  ['windows1250', 'windows1252', 24],
  ['koi8r', 'windows1251', 30],
  ['windows1251', 'koi8r', 30],
  ['cp866', 'windows1251', 30],
  ['windows1251', 'cp866', 30],
  ['gbk', 'windows1252', 24],
  ['shiftjis', 'windows1252', 24],
  ['euckr', 'windows1252', 24],
  ['big5', 'windows1252', 26],
];

export const rareReadings = onFirstUse((): Reading[] =>
  MISTAKES.map(([actual, readAs, threshold]) => ({
    ...readingOf(findEncoding(actual)!, findEncoding(readAs)!, threshold),
    isRare: true,
  })),
);

export function readingOf(actual: Encoding, readAs: Encoding, threshold: number): Reading {
  if (actual.id === UTF_8.id)
    return (isSingleByte(readAs.id) ? utf8Reading : doubleByteReading)(readAs, threshold);
  return (isSingleByte(actual.id) ? legacyReading : wholeLineReading)(actual, readAs, threshold);
}
