// Undoes one given mistake in all of a text, with no judgement.
import { loadIconv } from '../../text/on-first-use';
import { decode, encode, type Encoding } from '../code-pages';
import { TransformError } from '../../text/transform-error';
import { byteTableOf, isSingleByte } from '../byte-table';
import { type Candidate, intactCandidate, type Reading } from './reading';

/** Refuses a text that cannot have come about in this way. */
export function recode(text: string, actual: Encoding, readAs: Encoding): string {
  const bytes = sloppyBytes(text, readAs) ?? encode(text, readAs);
  try {
    return decode(bytes, actual);
  } catch (error) {
    if (!(error instanceof TransformError)) throw error;
    throw new TransformError(
      `This text is not ${actual.label} read as ${readAs.label}. ${error.message}`,
      isSingleByte(readAs.id) ? error.offset : undefined,
    );
  }
}

function sloppyBytes(text: string, { id }: Encoding): Uint8Array | undefined {
  if (!isSingleByte(id)) return undefined;
  const table = byteTableOf(id);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    bytes[i] = unit < 0x80 ? unit : table.bytes[unit]!;
    if (unit !== 0 && bytes[i] === 0) return undefined;
  }
  return bytes;
}

/** East Asian text has two bytes a character, and so leaves runs outside ASCII. */
const DENSE = /(?:[^\0-\x7f][@-~]?){4}/;

/** An East Asian encoding read as a single-byte one. Its candidate is the whole line. */
export function wholeLineReading(actual: Encoding, readAs: Encoding, threshold: number): Reading {
  const candidatesIn = (line: string): Candidate[] => {
    const bytes = DENSE.test(line) && sloppyBytes(line, readAs);
    if (!bytes) return [];
    const text = loadIconv().decode(bytes, actual.id);
    return text.includes('\ufffd') ? [] : [intactCandidate(0, line.length, text)];
  };
  return { actual, readAs, threshold, candidatesIn };
}
