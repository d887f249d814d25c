// Host names in ASCII, as RFC 3492 and RFC 5891 write them.
import { loadPunycode, onFirstUse } from '../../text/on-first-use';
import { quoted } from '../../text/quoted';
import { replaceEach } from '../../text/replace-each';
import { TransformError } from '../../text/transform-error';
import { defineTransform } from '../declaration';

const PREFIX = 'xn--';
const LONGEST_LABEL = 63;
const ENCODED_LABEL = /(?<![\w-])xn--[\w-]+/gi;
const WIDE_DOTS = /[\u3002\uff0e\uff61]/g;
/** What a URL or an address has before its host. */
const BEFORE_HOST = /^(?:[^/]*\/\/)?(?:[^/?#]*@)?/;

const patterns = onFirstUse(() => ({
  // The punctuation is that which Catalan, Hebrew and Japanese have inside words.
  label: /(?:[\w\-\xb7\u05f3\u05f4\u30fb\uff0d]|[^\0-\x7f\p{P}\p{Z}\p{Cc}])+/gu,
  ignored: /(?![\u200c\u200d])\p{Default_Ignorable_Code_Point}/gu,
  unfit: /[\p{Cc}\p{Cs}\p{Z}]|[^\w\-\x80-\u{10ffff}]/u,
}));

export const encodePunycode = defineTransform({
  id: 'encodePunycode',
  title: 'Encode Punycode',
  description: 'Writes host names in ASCII. The rest of a URL or an email address stays.',
  synonyms: ['IDN', 'IDNA', 'domain name', 'toASCII', 'xn--'],
  scope: 'literal-content',
  example: { input: 'bücher.example', output: 'xn--bcher-kva.example' },
  run: (text) => replaceEach(text, /[^\s,;<>"]+/g, encodeHost),
});

export const decodePunycode = defineTransform({
  id: 'decodePunycode',
  title: 'Decode Punycode',
  description: 'Reads the xn-- labels of host names. Malformed ones stay as typed.',
  synonyms: ['IDN', 'IDNA', 'domain name', 'toUnicode', 'xn--'],
  scope: 'literal-content',
  example: { input: 'xn--bcher-kva.example', output: 'bücher.example' },
  suits: (text) => text.search(ENCODED_LABEL) >= 0,
  run: (text, _, { tell }) =>
    readPunycode(text, (label) => tell(`${quoted(label)} is not valid Punycode.`, 'warning')),
});

function encodeHost(address: string, offset: number): string {
  const start = BEFORE_HOST.exec(address)![0].length;
  const end = start + address.slice(start).search(/[/?#]|$/);
  const host = replaceEach(
    address.slice(start, end).replace(WIDE_DOTS, '.'),
    patterns().label,
    (label, index) => encodeLabel(label, offset + start + index),
  );
  return address.slice(0, start) + host + address.slice(end);
}

function encodeLabel(label: string, offset: number): string {
  if (isAscii(label)) return label;
  const { ignored, unfit } = patterns();
  // A letter at a time, since a capital sigma is the same letter at the end of a name.
  const letters = Array.from(label.replace(ignored, '').normalize('NFKC'));
  const folded = letters
    .map((letter) => letter.toLowerCase())
    .join('')
    .normalize();
  if (folded === '' || unfit.test(folded))
    throw new TransformError(`${quoted(label)} cannot be part of a host name.`, offset);
  if (isAscii(folded)) return folded;
  const encoded =
    letters.length > 4 * LONGEST_LABEL ? folded : PREFIX + loadPunycode().encode(folded);
  if (encoded.length <= LONGEST_LABEL) return encoded;
  throw new TransformError(
    `${quoted(label)} is too long: each part of a host name has ${LONGEST_LABEL} characters at most, in Punycode.`,
    offset,
  );
}

export function readPunycode(text: string, onLeft?: (label: string) => void): string {
  return replaceEach(text, ENCODED_LABEL, (label) => {
    const decoded = label.length > LONGEST_LABEL ? undefined : decodeLabel(label);
    if (decoded === undefined) onLeft?.(label);
    return decoded ?? label;
  });
}

function decodeLabel(label: string): string | undefined {
  try {
    const decoded = loadPunycode().decode(label.slice(PREFIX.length).toLowerCase());
    // "xn--example-" would pass for "example".
    return isAscii(decoded) || patterns().unfit.test(decoded) ? undefined : decoded;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function isAscii(text: string): boolean {
  return !/[^\0-\x7f]/.test(text);
}
