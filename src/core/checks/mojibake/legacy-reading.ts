// One single-byte code page read as another.
import { type Encoding, WINDOWS_1252 } from '../../text/code-pages';
import { byteTableOf } from './byte-table';
import { type Candidate, intactCandidate, type Reading } from './reading';

/** Alphabets and character classes are runs of accented letters too. These are their bits. */
const LIST_COST = { start: 14, character: 6.5, nextInOrder: 2 };

export function legacyReading(actual: Encoding, readAs: Encoding, threshold: number): Reading {
  const candidatesIn = (line: string): Candidate[] => {
    const { bytes } = byteTableOf(readAs.id);
    const { characters } = byteTableOf(actual.id);
    const candidates: Candidate[] = [];
    for (let start = 0; start < line.length; start++) {
      let text = '';
      for (let byte; (byte = bytes[line.charCodeAt(start + text.length)]);)
        text += characters[byte];
      if (text === '') continue;
      const end = start + text.length;
      const costAsList = listCost(line, start, end);
      candidates.push({ ...intactCandidate(start, end, text), costAsList });
      start = end;
    }
    return candidates;
  };
  return { actual, readAs, threshold, candidatesIn };
}

function listCost(line: string, start: number, end: number): number {
  let cost = LIST_COST.start;
  for (let i = start; i < end; i++) {
    const step = line.charCodeAt(i) - line.charCodeAt(i - 1);
    const isNext = step === 1 || Math.abs(step) === 0x20;
    cost += isNext ? LIST_COST.nextInOrder : LIST_COST.character;
  }
  return cost;
}

const C1_CONTROLS = /[\x80-\x9f]/g;

export function controlsAsPunctuation(text: string): string {
  const { characters } = byteTableOf(WINDOWS_1252.id);
  return text.replace(C1_CONTROLS, (control) => characters[control.charCodeAt(0)]!);
}

/** Windows-1252 read as Latin-1, which has control characters where the other has punctuation. */
export function controlsReading(readAs: Encoding, threshold: number): Reading {
  const candidatesIn = (line: string): Candidate[] =>
    Array.from(line.matchAll(/[\x80\x82-\x8c\x8e\x91-\x9c\x9e\x9f]/g), ({ 0: control, index }) =>
      intactCandidate(index, index + 1, controlsAsPunctuation(control)),
    );
  return { actual: WINDOWS_1252, readAs, threshold, candidatesIn };
}
