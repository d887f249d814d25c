import { decode, type Encoding, formatByte, UTF_8, WINDOWS_1252 } from '../../charsets/code-pages';
import type { LineBreak } from '../../text/lines';
import { TransformError } from '../../text/transform-error';
import { defineTransform } from '../declaration';
import { bytesOf, encodingOption, fromByteString, textOf, toByteString } from './byte-text';
import { replaceEach } from '../../text/replace-each';

const MAX_LINE_LENGTH = 76;
/** Bytes that are not printable ASCII, "=", a lone CR, and a space that ends a line. */
const UNPRINTABLE = /[^\t\n\r -<>-~]|\r(?!\n)|[ \t](?=\r?\n|$)/g;
/** In UTF-16 and UTF-32 the bytes 0A and 0D are parts of characters, and no line breaks. */
const UNPRINTABLE_IN_WIDE = /[^\t -<>-~]|[ \t]$/g;
const ESCAPE_OR_SOFT_BREAK = /=(?:[\da-f]{2}|[ \t]*\r?\n)/gi;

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
      (byte) => `=${formatByte(byte.charCodeAt(0))}`,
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
  run(text, { encoding }) {
    const knownRuns = new Map<string, string>();
    // Characters beyond ASCII are decoded already, and stay.
    return replaceEach(text, /[\0-\x7f]+/g, (stretch, start) => {
      if (!stretch.includes('=') && !isWide(encoding)) return stretch;
      const bytes = replaceEach(stretch, ESCAPE_OR_SOFT_BREAK, readEscape);
      const read = (part: string, partStart: number, chosen: Encoding): string =>
        textOf(fromByteString(part), chosen, (_, byteIndex) => {
          const offset = start + offsetOfByte(stretch, partStart + byteIndex);
          const byte = `The byte 0x${formatByte(part.charCodeAt(byteIndex))}`;
          const tried = chosen === encoding ? chosen.label : `UTF-8 or ${chosen.label}`;
          const message = `${byte}, at position ${offset + 1}, is not valid in ${tried}.`;
          return new TransformError(message, offset);
        });
      if (encoding !== UTF_8) return read(bytes, 0, encoding);
      return replaceEach(bytes, /[\x80-\xff]+/g, (run, runStart) => {
        if (!knownRuns.has(run))
          knownRuns.set(run, asUtf8(run) ?? read(run, runStart, WINDOWS_1252));
        return knownRuns.get(run)!;
      });
    });
  },
});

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

function readEscape(escape: string): string {
  return escape.endsWith('\n') ? '' : String.fromCharCode(parseInt(escape.slice(1), 16));
}

function asUtf8(run: string): string | undefined {
  try {
    return decode(fromByteString(run), UTF_8);
  } catch (error) {
    if (error instanceof TransformError) return undefined;
    throw error;
  }
}

function offsetOfByte(stretch: string, byteIndex: number): number {
  let offset = byteIndex;
  for (const { 0: escape, index } of stretch.matchAll(ESCAPE_OR_SOFT_BREAK)) {
    const length = readEscape(escape).length;
    if (index + length > offset) break;
    offset += escape.length - length;
  }
  return offset;
}
