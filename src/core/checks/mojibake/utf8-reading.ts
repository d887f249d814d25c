// UTF-8 read as a single-byte code page.
import { type Encoding, UTF_8, WINDOWS_1252 } from '../../text/code-pages';
import { byteTableOf } from './byte-table';
import { damagedSequenceAt } from './damaged-sequence';
import { controlsAsPunctuation } from './legacy-reading';
import { type Candidate, intactCandidate, type Reading } from './reading';
import { followersOf, readRun } from './utf8';

export function utf8Reading(readAs: Encoding, threshold: number): Reading {
  return { actual: UTF_8, readAs, threshold, candidatesIn: (line) => candidatesIn(line, readAs) };
}

function candidatesIn(line: string, readAs: Encoding): Candidate[] {
  const table = byteTableOf(readAs.id);
  const isWestern = readAs.id === WINDOWS_1252.id;
  const bytes = new Array<number>(line.length);
  for (let i = 0; i < line.length; i++) bytes[i] = table.bytes[line.charCodeAt(i)]!;
  const candidates: Candidate[] = [];
  for (let start = 0; start < line.length; start++) {
    if (followersOf(bytes[start]!) === 0) continue;
    const { text, end } = readRun(bytes, start);
    const candidate =
      end > start
        ? {
            ...intactCandidate(start, end, text),
            guess: isWestern ? controlsAsPunctuation(text) : text,
          }
        : damagedSequenceAt(line, start, table, candidates.at(-1));
    if (!candidate) continue;
    candidates.push(candidate);
    start = candidate.end - 1;
  }
  return candidates;
}
