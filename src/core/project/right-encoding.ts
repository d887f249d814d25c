import { decodeFile } from '../charsets/decode-file';
import { type Encoding, findEncoding } from '../charsets/code-pages';
import { likelyEncoding } from '../charsets/mojibake/likely-encoding';
import { scan } from '../checks/scanning/scan';

const SAMPLE_BYTES = 20_000;
/** How much of its line is kept before a byte that is not ASCII. */
const LEAD_BYTES = 200;
const LINE_FEED = 0x0a;
const SIGNS_OF_MISREADING = ['mojibake', 'replacement-character', 'control-character'];

/** The encoding that a file's bytes read cleanly in, if that is not the one it was opened with. */
export function rightEncoding(bytes: Uint8Array, openedAs: string): Encoding | undefined {
  const opened = findEncoding(openedAs);
  if (!opened || /^utf(?:16|32)/.test(opened.id)) return undefined;
  const unicode = decodeFile(bytes);
  if (unicode.kind === 'binary') return undefined;
  // Other encodings seldom make valid UTF-8 by chance.
  if (unicode.kind === 'text') {
    const differs = unicode.encoding.id !== opened.id && bytes.some((byte) => byte > 0x7f);
    return differs ? unicode.encoding : undefined;
  }

  const sample = linesBeyondAscii(bytes);
  if (isDamagedUtf8(sample) || readsCleanly(sample, opened)) return undefined;
  const likely = likelyEncoding(sample);
  const isRight =
    likely && readsCleanly(sample, likely) && decodeFile(bytes, likely).kind === 'text';
  return isRight ? likely : undefined;
}

/** The lines that tell encodings apart, which in source code are few and far down. */
function linesBeyondAscii(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  for (let at = 0; at < bytes.length && sample.length < SAMPLE_BYTES; at++) {
    if (bytes[at]! < 0x80) continue;
    const lead = bytes.subarray(Math.max(0, at - LEAD_BYTES), at);
    sample.push(...lead.subarray(lead.lastIndexOf(LINE_FEED) + 1));
    // No encoding has a byte below "0" inside a character, so one is a safe place to stop.
    const endsHere = (byte: number): boolean =>
      byte === LINE_FEED || (byte < 0x30 && sample.length > SAMPLE_BYTES);
    while (at < bytes.length && !endsHere(bytes[at]!)) sample.push(bytes[at++]!);
    sample.push(LINE_FEED);
  }
  return Uint8Array.from(sample);
}

/** More characters are valid UTF-8 than not: the file mixes encodings, or lost a byte. */
function isDamagedUtf8(sample: Uint8Array): boolean {
  const text = new TextDecoder().decode(sample);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return count(/[^\0-\x7f\ufffd]/gu) > count(/\ufffd/g);
}

function readsCleanly(sample: Uint8Array, encoding: Encoding): boolean {
  const file = decodeFile(sample, encoding);
  if (file.kind !== 'text') return false;
  // ASCII's own control characters are the same in every reading.
  const text = file.text.replace(/[\0-\t\v-\x1f\x7f]|stringsmith-ignore/g, ' ');
  return !scan(text).some(({ rule }) => SIGNS_OF_MISREADING.includes(rule));
}
