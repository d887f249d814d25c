// Most garbled lines are UTF-8 that was read as Western, whole and beyond doubt. One pass tells them.
import { unitAt } from '../../text/units';
import { byteTableOf } from '../byte-table';
import { WINDOWS_1252 } from '../code-pages';
import { SIX_BYTES, TELLTALE } from './chance';
import { type Candidate, intactCandidate } from './reading';
import { commonReadings, suspectsIn } from './suspects';
import { followersOf, isFollower } from './utf8';
import { mayBeLatin9 } from './utf8-reading';
import { BEYOND_CHANCE, type Verdict } from './weigh';

/** ISO 8859-2 and Windows-1257 have these for other bytes, and so may give another repair. */
const MOVABLE = /[ŠšŽž¨¯¸]/;
/** Controls, the bytes of CESU-8 and what is rarer still are left to the full search. */
const SMALLEST = [Infinity, 0xa0, 0x800];
const END_OF_USUAL = 0xd800;

export function plainlyMisread(line: string): Verdict | undefined {
  const { bytes } = byteTableOf(WINDOWS_1252.id);
  const accepted: Candidate[] = [];
  let garbled = 0;
  for (let end = 0, { length } = line; end < length; end++) {
    const start = end;
    let text = '';
    for (let unit; end < length && (unit = unitAt(line, end)) >= 0x80;) {
      const followers = followersOf(bytes[unit]!);
      if (followers === 0 || followers > 2 || end + followers >= length) return undefined;
      let codePoint = bytes[unit]! & (0x3f >> followers);
      for (const last = end++ + followers; end <= last; end++) {
        unit = unitAt(line, end);
        if (!isFollower(bytes[unit]!)) return undefined;
        codePoint = (codePoint << 6) | (bytes[unit]! & 0x3f);
      }
      if (codePoint < SMALLEST[followers]! || codePoint >= END_OF_USUAL) return undefined;
      text += String.fromCharCode(codePoint);
    }
    if (end > start) accepted.push(intactCandidate(start, end, text));
    garbled += end - start;
  }
  if (garbled === 0) return undefined;
  if (mayBeLatin9(line) || (MOVABLE.test(line) && suspectsIn(line).length > 1)) return undefined;
  const isBeyondChance =
    garbled >= BEYOND_CHANCE.length ||
    TELLTALE.test(line) ||
    accepted.some(({ text }) => SIX_BYTES.test(text));
  const reading = commonReadings()[0]!;
  return isBeyondChance ? { reading, accepted, margin: BEYOND_CHANCE.bits } : undefined;
}
