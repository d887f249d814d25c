// UTF-8 read as a single-byte code page.
import { onFirstUse } from '../../text/on-first-use';
import { unitAt } from '../../text/units';
import { type Encoding, UTF_8, WINDOWS_1252 } from '../code-pages';
import { byteTableOf } from '../byte-table';
import { type ByteLine, damagedSequenceAt } from './damaged-sequence';
import { doubtAbout, isQuotedLetter } from './lone-sequence';
import { C1_CONTROL, controlsAsPunctuation, LATIN_1_CONTROL } from './controls-reading';
import { type Candidate, intactCandidate, type Reading } from './reading';
import { type StandIns, standInsOf } from './stand-ins';
import { followersOf, isFollower, readRun } from './utf8';

/** Windows-1252 has these too, for other bytes than ISO 8859-15. */
const LATIN_9_LETTER = /[€ŠšŽžŒœŸ]/;
const WINDOWS_PUNCTUATION = /[\u2013-\u203a™]/;
const SURROGATE_LEAD = 0xed;
/** An emoji in CESU-8 whose no-break space became a plain one, or "â€™" after upper-casing. */
const ALTERED = /í .í|Â€/;

export function utf8Reading(readAs: Encoding, threshold: number): Reading {
  const isWestern = readAs.id === WINDOWS_1252.id;
  const gentle = onFirstUse(() => standInsOf(byteTableOf(readAs.id), false));
  const rough = onFirstUse(() => standInsOf(byteTableOf(readAs.id), true));
  // Rough handling happens on the web, where Windows-1252 is the usual mistake, and spares no control.
  const standInsIn = (text: string): StandIns =>
    isWestern && !C1_CONTROL.test(text) ? rough() : gentle();
  const candidatesIn = (text: string): Candidate[] => {
    const bytes = bytesOf(text, readAs);
    let line: ByteLine | undefined;
    const doubtsLatin9 = isWestern && mayBeLatin9(text);
    const candidates: Candidate[] = [];
    for (let start = 0, { length } = text; start < length; start++) {
      if (followersOf(bytes[start]!) === 0) continue;
      const previous = candidates.at(-1);
      if (isQuotedLetter(text, start, previous)) continue;
      const run = readRun(bytes, start);
      const candidate =
        run.end > start
          ? intactCandidate(start, run.end, run.text)
          : damagedSequenceAt(
              (line ??= { text, bytes, standInsFor: standInsIn(text) }),
              start,
              previous,
            );
      if (!candidate) continue;
      // The next round turns these controls into what they stand for.
      if (isWestern) candidate.guess = controlsAsPunctuation(candidate.guess);
      if (doubtsLatin9 && LATIN_9_LETTER.test(text.slice(start, candidate.end)))
        candidate.isExact = false;
      candidates.push(candidate);
      start = candidate.end - 1;
    }
    return candidates;
  };
  return { actual: UTF_8, readAs, threshold, candidatesIn, doubtAbout };
}

export function mayBeLatin9(text: string): boolean {
  return LATIN_1_CONTROL.test(text) && !WINDOWS_PUNCTUATION.test(text) && LATIN_9_LETTER.test(text);
}

function bytesOf(text: string, { id }: Encoding): number[] {
  const table = byteTableOf(id).bytes;
  const bytes = new Array<number>(text.length);
  for (let i = 0, { length } = text; i < length; i++) bytes[i] = table[unitAt(text, i)]!;
  if (!ALTERED.test(text)) return bytes;
  for (let i = 0, { length } = text; i < length; i++) {
    if (bytes[i] === SURROGATE_LEAD && text[i + 1] === ' ' && bytes[i + 3] === SURROGATE_LEAD)
      bytes[i + 1] = 0xa0;
    if (text.startsWith('Â€', i) && isFollower(bytes[i + 2] ?? 0)) bytes[i] = 0xe2;
  }
  return bytes;
}
