// C1 controls that stand for the punctuation of Windows-1252.
import { type Encoding, WINDOWS_1252 } from '../code-pages';
import { byteTableOf } from '../byte-table';
import { type Candidate, intactCandidate, type Reading } from './reading';

/** Controls that only Latin-1 gives: Windows-1252 has characters for their bytes. */
export const LATIN_1_CONTROL = /[\x80\x82-\x8c\x8e\x91-\x9c\x9e\x9f]/;
export const C1_CONTROL = /[\x80-\x9f]/;
const C1_CONTROLS = new RegExp(C1_CONTROL, 'g');

export function controlsAsPunctuation(text: string): string {
  if (!C1_CONTROL.test(text)) return text;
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
