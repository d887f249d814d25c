import { type Encoding, findEncoding } from '../charsets/code-pages';
import { declaredEncoding } from '../charsets/declared-encoding';
import { decodeFile } from '../charsets/decode-file';
import { detectEncoding } from '../charsets/detect-encoding';

/** The encoding that a file's bytes read best in, if the one it was opened with is clearly worse. */
export function rightEncoding(bytes: Uint8Array, openedAs: string): Encoding | undefined {
  const opened = findEncoding(openedAs);
  if (!opened || /^utf(?:16|32)/.test(opened.id) || bytes.every((byte) => byte < 0x80))
    return undefined;
  // Whoever chose the encoding knew as much as a neighbouring file does.
  const hints = { declared: declaredEncoding(bytes), neighbours: [opened] };
  const detection = detectEncoding(bytes, hints);
  const best = detection.candidates[0]?.encoding;
  if (!best || best.id === opened.id || detection.isMixed) return undefined;
  const textIn = (encoding: Encoding): string | undefined => {
    const file = decodeFile(bytes, encoding);
    return file.kind === 'text' ? file.text : undefined;
  };
  return textIn(best) === textIn(opened) ? undefined : best;
}
