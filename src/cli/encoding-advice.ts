// What to tell the user about bytes that are not valid in their encoding.
import { likelyEncoding } from '../core/charsets/mojibake/likely-encoding';
import { decodeAs, type InvalidFile } from '../core/charsets/decode-file';
import { decode, type Encoding, findEncoding, UTF_8 } from '../core/charsets/code-pages';
import { TransformError } from '../core/text/transform-error';
import { locator } from '../core/text/locate';

/** As XML, HTML, CSS, Python and Ruby write it. */
const DECLARATION = /(?:coding|charset)\s?[:= ]\s?["']?([\w-]+)/i;
const DECLARATION_BYTES = 1024;
const SAMPLE_BYTES = 20_000;

/** Names the line, the byte and, where one would help, the value to give to `flag`. */
export function encodingRefusal(bytes: Buffer, file: InvalidFile, flag: string): TransformError {
  const valid = decode(bytes.subarray(0, file.offset), file.encoding);
  const { line } = locator(valid)(valid.length);
  return new TransformError(`Line ${line}: ${file.reason} ${advice(bytes, file, flag)}`);
}

function advice(bytes: Buffer, { hasBom, offset }: InvalidFile, flag: string): string {
  if (hasBom) return 'Its byte-order mark names that encoding, so it is damaged or mixed.';
  // The start of a long file may be all ASCII, which says nothing.
  const lineStart = Math.max(bytes.lastIndexOf('\n', offset) + 1, offset - SAMPLE_BYTES / 2);
  const evidence = bytes.subarray(lineStart, lineStart + SAMPLE_BYTES);
  const fits = (encoding: Encoding | undefined): boolean =>
    encoding !== undefined && decodeAs(bytes, encoding).kind === 'text';
  const likely = [UTF_8, declaredEncoding(bytes), likelyEncoding(evidence)].find(fits);
  if (likely !== UTF_8 && isMostlyUtf8(bytes))
    return 'Most of it is UTF-8, so it is damaged or mixed: mend that line.';
  if (!likely) return `If it is in another encoding, name that with ${flag}.`;
  const name = likely.label.toLowerCase().replaceAll(' ', '-');
  return `It looks like ${likely.label}: use ${flag} ${name}.`;
}

function declaredEncoding(bytes: Buffer): Encoding | undefined {
  const name = DECLARATION.exec(bytes.toString('latin1', 0, DECLARATION_BYTES))?.[1];
  const declared = name === undefined ? undefined : findEncoding(name);
  // A declaration that can be read as ASCII is not in UTF-16.
  return declared?.id.startsWith('utf') ? undefined : declared;
}

function isMostlyUtf8(bytes: Buffer): boolean {
  let lead = 0;
  for (const [character] of bytes.toString().matchAll(/[^\0-\x7f]/gu))
    lead += character === '\ufffd' ? -1 : 1;
  return lead > 0;
}
