// UTF-8 read as an East Asian encoding, in which a character has one byte or two.
import { loadIconv, onFirstUse } from '../../text/on-first-use';
import { type Encoding, UTF_8 } from '../code-pages';
import { type Candidate, intactCandidate, type Reading } from './reading';
import { followersOf, isFollower, readRun } from './utf8';

const REPLACEMENT_CHARACTER = '\ufffd';
const LOSS_MARKS = ['?', REPLACEMENT_CHARACTER];
/** What a character costs of which only a part is left. */
const LOST_CHARACTER_BITS = 12;
const RUN = /[^\0-\x7f\ufffd]+/g;

/** Characters that other decoders give for one byte or two. */
const VARIANTS: Record<string, Record<string, number>> = {
  shiftjis: {
    '\u301c': 0x8160,
    '\u2016': 0x8161,
    '\u2212': 0x817c,
    '¢': 0x8191,
    '£': 0x8192,
    '¬': 0x81ca,
    '\uf8f0': 0xa0,
  },
  gbk: { '\ue5e5': 0xa3a0, '\ue7c7': 0xa8bc },
};

export function doubleByteReading(readAs: Encoding, threshold: number): Reading {
  const loadCodes = onFirstUse(() => codesOf(readAs.id));
  const candidatesIn = (line: string): Candidate[] => {
    const candidates: Candidate[] = [];
    for (const { 0: run, index } of line.matchAll(RUN)) {
      const bytes = bytesOf(run, loadCodes());
      const candidate = bytes && candidateOf(bytes, line, index, index + run.length);
      if (candidate) candidates.push(candidate);
    }
    return candidates;
  };
  return { actual: UTF_8, readAs, threshold, candidatesIn };
}

/** The one or two bytes of each UTF-16 unit, or 0. Of two spellings, the one that UTF-8 can hold. */
function codesOf(id: string): Uint16Array {
  const codes = new Uint16Array(0x10000);
  const learn = (code: number, ...bytes: number[]): void => {
    const text = loadIconv().decode(Uint8Array.from(bytes), id);
    if (text.length === 1) codes[text.charCodeAt(0)] ||= code;
  };
  for (let first = 0x80; first <= 0xf4; first++) {
    learn(first, first);
    for (let second = 0x40; second <= 0xf4; second++) learn(first * 0x100 + second, first, second);
  }
  for (const [variant, code] of Object.entries(VARIANTS[id] ?? {}))
    codes[variant.charCodeAt(0)] = code;
  return codes;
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
