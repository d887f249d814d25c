// One single-byte code page read as another.
import { type Encoding, WINDOWS_1252 } from '../code-pages';
import { byteTableOf } from '../byte-table';
import { type Candidate, intactCandidate, type Reading } from './reading';

/** A range of a character class, as in [À-ÖØ-ö]. */
const RANGE = /\[[^\][ ]{0,40}[^\0-\x7f]-[^\0-\x7f]/;
/** Text in another script than Latin shows at least one word. */
const WORD = /\p{L}{3}/u;

export function legacyReading(actual: Encoding, readAs: Encoding, threshold: number): Reading {
  const candidatesIn = (line: string): Candidate[] => {
    if (RANGE.test(line)) return [];
    const { bytes } = byteTableOf(readAs.id);
    const { characters } = byteTableOf(actual.id);
    const candidates: Candidate[] = [];
    for (let start = 0; start < line.length; start++) {
      let text = '';
      for (let byte; (byte = bytes[line.charCodeAt(start + text.length)]);)
        text += characters[byte];
      if (text === '') continue;
      candidates.push(intactCandidate(start, start + text.length, text));
      start += text.length;
    }
    const isLatin = characters[0xe9] === 'é';
    return isLatin || candidates.some(({ text }) => WORD.test(text)) ? candidates : [];
  };
  return { actual, readAs, threshold, fitsAnything: true, candidatesIn };
}

const C1_CONTROLS = /[\x80-\x9f]/g;

export function controlsAsPunctuation(text: string): string {
  if (text.search(C1_CONTROLS) === -1) return text;
  const { characters } = byteTableOf(WINDOWS_1252.id);
  return text.replace(C1_CONTROLS, (control) => characters[control.charCodeAt(0)]!);
}

/** Alone in quotes, or in a row of its kind, a control is data. */
const CONTROL_IN_PROSE =
  /[\x80\x82-\x8c\x8e\x91-\x9c\x9e\x9f](?<![\x80-\x9f]{4})(?![\x80-\x9f]{3})(?!(?<=["'`].)["'`])/g;

/** Windows-1252 read as Latin-1, which has control characters where the other has punctuation. */
export function controlsReading(readAs: Encoding, threshold: number): Reading {
  const candidatesIn = (line: string): Candidate[] =>
    Array.from(line.matchAll(CONTROL_IN_PROSE), ({ 0: control, index }) =>
      intactCandidate(index, index + 1, controlsAsPunctuation(control)),
    );
  return { actual: WINDOWS_1252, readAs, threshold, sparesLatin1: true, candidatesIn };
}
