// What to tell the user about bytes that are not valid in their encoding.
import { decode } from '../core/charsets/code-pages';
import { declaredEncoding } from '../core/charsets/declared-encoding';
import type { InvalidFile } from '../core/charsets/decode-file';
import { detectEncoding } from '../core/charsets/detect-encoding';
import { locator } from '../core/text/locate';
import { TransformError } from '../core/text/transform-error';

/** Names the line, the byte and, where one would help, the value to give to `flag`. */
export function encodingRefusal(bytes: Buffer, file: InvalidFile, flag: string): TransformError {
  const valid = decode(bytes.subarray(0, file.offset), file.encoding);
  const { line } = locator(valid)(valid.length);
  return new TransformError(`Line ${line}: ${file.reason} ${advice(bytes, file, flag)}`);
}

function advice(bytes: Buffer, { hasBom }: InvalidFile, flag: string): string {
  if (hasBom) return 'Its byte-order mark names that encoding, so it is damaged or mixed.';
  const detection = detectEncoding(bytes, { declared: declaredEncoding(bytes) });
  if (detection.isMixed) return 'Most of it is UTF-8, so it is damaged or mixed: mend that line.';
  const likely = detection.candidates[0]?.encoding;
  if (!likely) return `If it is in another encoding, name that with ${flag}.`;
  const name = likely.label.toLowerCase().replaceAll(' ', '-');
  return `It looks like ${likely.label}: use ${flag} ${name}.`;
}
