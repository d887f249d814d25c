import { type Encoding, formatByte, UTF_8, WINDOWS_1252 } from '../../charsets/code-pages';
import type { LineBreak } from '../../text/lines';
import { onFirstUse } from '../../text/on-first-use';
import { TransformError } from '../../text/transform-error';
import { defineTransform } from '../declaration';
import {
  bytesOf,
  encodingOption,
  fromByteString,
  textIfValid,
  textOf,
  toByteString,
} from './byte-text';
import { replaceEach } from '../../text/replace-each';

const MAX_LINE_LENGTH = 76;
/** Bytes that are not printable ASCII, "=", a lone CR, and a space that ends a line. */
const UNPRINTABLE = /[^\t\n\r -<>-~]{1,99}|\r(?!\n)|[ \t](?=\r?\n|$)/g;
/** In UTF-16 and UTF-32 the bytes 0A and 0D are parts of characters, and no line breaks. */
const UNPRINTABLE_IN_WIDE = /[^\t -<>-~]|[ \t]$/g;
/** An escape, a soft break, or the space that mail transport may add to the end of a line. */
const marksBefore = (lineEnd: string): RegExp =>
  new RegExp(`=[\\da-f]{2}|=[ \\t]*(?:${lineEnd})|(?<![ \\t])[ \\t]+(?=${lineEnd})`, 'gi');
const MARKS = marksBefore('\\r?\\n');
const MARKS_AT_END = marksBefore('\\r?\\n|$');

export const encodeQuotedPrintable = defineTransform({
  id: 'encodeQuotedPrintable',
  title: 'Encode Quoted-Printable',
  description: 'Writes =C3=A9 escapes for email, in lines of at most 76 characters.',
  synonyms: ['MIME', 'mail', 'QP', 'vCard'],
  scope: 'paragraph',
  options: { encoding: encodingOption },
  example: { input: 'café = 2', output: 'caf=C3=A9 =3D 2' },
  run(text, { encoding }, { lineBreak }) {
    const escaped = replaceEach(
      toByteString(bytesOf(text, encoding)),
      isWide(encoding) ? UNPRINTABLE_IN_WIDE : UNPRINTABLE,
      escapeBytes,
    );
    return replaceEach(escaped, /[^\r\n]+/g, (line) => wrap(line, lineBreak));
  },
});

export const decodeQuotedPrintable = defineTransform({
  id: 'decodeQuotedPrintable',
  title: 'Decode Quoted-Printable',
  description: 'Reads the =C3=A9 escapes of email, as Windows-1252 where they are not UTF-8.',
  synonyms: ['MIME', 'mail', 'QP', 'vCard', 'eml'],
  scope: 'paragraph',
  options: { encoding: encodingOption },
  example: { input: 'caf=C3=A9 d=E9j=E0 vu', output: 'café déjà vu' },
  suits: (text) => /=[C-F][\dA-F]=[89AB][\dA-F]|=3D|=20\r?\n|[a-z]=[EF][\dA-F][a-z]/.test(text),
  run: (text, { encoding }) => readQuotedPrintable(text, encoding),
});

export function readQuotedPrintable(text: string, encoding: Encoding): string {
  const knownRuns = new Map<string, string>();
  // Characters beyond ASCII are decoded already, and stay.
  return replaceEach(text, /[\0-\x7f]+/g, (stretch, start) => {
    const marks = start + stretch.length === text.length ? MARKS_AT_END : MARKS;
    const bytes = replaceEach(stretch, marks, readMark);
    if (!stretch.includes('=') && !isWide(encoding)) return bytes;
    const read = (part: string, partStart: number, chosen: Encoding): string =>
      textOf(fromByteString(part), chosen, (_, byteIndex) => {
        const offset = start + offsetOfByte(stretch, marks, partStart + byteIndex);
        const byte = `The byte 0x${formatByte(part.charCodeAt(byteIndex))}`;
        const tried = chosen === encoding ? chosen.label : `UTF-8 or ${chosen.label}`;
        const message = `${byte}, at position ${offset + 1}, is not valid in ${tried}.`;
        return new TransformError(message, offset);
      });
    if (encoding !== UTF_8) return read(bytes, 0, encoding);
    return replaceEach(bytes, /[\x80-\xff]+/g, (run, runStart) => {
      if (!knownRuns.has(run))
        knownRuns.set(
          run,
          textIfValid(fromByteString(run), UTF_8) ?? read(run, runStart, WINDOWS_1252),
        );
      return knownRuns.get(run)!;
    });
  });
}

const escapes = onFirstUse(() =>
  Array.from({ length: 0x100 }, (_, byte) => `=${formatByte(byte)}`),
);

function escapeBytes(bytes: string): string {
  return Array.from(bytes, (byte) => escapes()[byte.charCodeAt(0)]).join('');
}

function isWide({ id }: Encoding): boolean {
  return id.startsWith('utf16') || id.startsWith('utf32');
}

/** A soft break, "=" at the end of a line, never parts an escape. */
function wrap(line: string, lineBreak: LineBreak): string {
  const pieces: string[] = [];
  let start = 0;
  while (line.length - start > MAX_LINE_LENGTH) {
    let end = start + MAX_LINE_LENGTH - 1;
    if (line[end - 1] === '=') end -= 1;
    else if (line[end - 2] === '=') end -= 2;
    pieces.push(line.slice(start, end));
    start = end;
  }
  pieces.push(line.slice(start));
  return pieces.join(`=${lineBreak}`);
}

function readMark(mark: string): string {
  return /^=\w/.test(mark) ? String.fromCharCode(parseInt(mark.slice(1), 16)) : '';
}

function offsetOfByte(stretch: string, marks: RegExp, byteIndex: number): number {
  let offset = byteIndex;
  for (const { 0: mark, index } of stretch.matchAll(marks)) {
    const length = readMark(mark).length;
    if (index + length > offset) break;
    offset += mark.length - length;
  }
  return offset;
}
