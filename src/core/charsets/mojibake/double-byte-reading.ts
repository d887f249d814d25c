// UTF-8 read as an East Asian encoding, in which a character has one byte or two.
import { type Encoding, UTF_8 } from '../code-pages';
import { doubleByteTableOf } from '../double-byte-table';
import { type Candidate, intactCandidate, type Reading } from './reading';
import { followersOf, isFollower, readRun } from './utf8';

const REPLACEMENT_CHARACTER = '\ufffd';
const LOSS_MARKS = ['?', REPLACEMENT_CHARACTER];
/** What a character costs of which only a part is left. */
const LOST_CHARACTER_BITS = 12;
const RUN = /[^\0-\x7f\ufffd]+/g;

export function doubleByteReading(readAs: Encoding, threshold: number): Reading {
  const candidatesIn = (line: string): Candidate[] => {
    const candidates: Candidate[] = [];
    for (const { 0: run, index } of line.matchAll(RUN)) {
      const bytes = bytesOf(run, doubleByteTableOf(readAs.id).codes);
      const candidate = bytes && candidateOf(bytes, line, index, index + run.length);
      if (candidate) candidates.push(candidate);
    }
    return candidates;
  };
  return { actual: UTF_8, readAs, threshold, candidatesIn };
}

function bytesOf(run: string, codes: Uint16Array): number[] | undefined {
  const bytes: number[] = [];
  for (let i = 0; i < run.length; i++) {
    const code = codes[run.charCodeAt(i)]!;
    if (code === 0) return undefined;
    if (code > 0xff) bytes.push(code >> 8);
    bytes.push(code & 0xff);
  }
  return bytes;
}

/** A run may begin or end inside a sequence only where the decoder has marked a loss. */
function candidateOf(
  bytes: number[],
  line: string,
  start: number,
  end: number,
): Candidate | undefined {
  let first = 0;
  if (LOSS_MARKS.includes(line[start - 1]!)) while (first < 2 && isFollower(bytes[first]!)) first++;
  let text = '';
  let next = first;
  for (;;) {
    const run = readRun(bytes, next);
    text += run.text;
    next = run.end;
    // The second byte of a character may have been an ASCII one.
    if (!(bytes[next]! < 0x80)) break;
    text += String.fromCharCode(bytes[next++]!);
  }
  const [lead = 0, ...followers] = bytes.slice(next, next + 4);
  const isCutOff =
    followers.length < followersOf(lead) &&
    followers.every(isFollower) &&
    LOSS_MARKS.includes(line[end]!);
  if (text === '' || (next < bytes.length && !isCutOff)) return undefined;
  const intact = intactCandidate(start, end, text);
  if (first === 0 && !isCutOff) return intact;
  return {
    ...intact,
    ...(isCutOff && { end: end + 1, text: text + REPLACEMENT_CHARACTER }),
    doubt: LOST_CHARACTER_BITS,
    isExact: false,
  };
}
