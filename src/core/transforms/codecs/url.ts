import { encode, formatByte, UTF_8 } from '../../charsets/code-pages';
import { defineTransform } from '../declaration';
import { checkResultLength } from '../../text/result-size';
import { replaceEach } from '../../text/replace-each';

const TAIL = '%[89ab][\\da-f]';
/** The well-formed sequences of UTF-8: none is overlong, a surrogate or past U+10FFFF. */
const ESCAPED_CHARACTER = [
  '%[0-7][\\da-f]',
  `%(?:c[2-9a-f]|d[\\da-f])${TAIL}`,
  `%(?:e0%[ab][\\da-f]|ed%[89][\\da-f]|e[1-9a-cef]${TAIL})${TAIL}`,
  `%(?:f0%[9ab][\\da-f]|f4%8[\\da-f]|f[1-3]${TAIL})${TAIL}${TAIL}`,
].join('|');
/** What JavaScript's `escape` writes: a unit of UTF-16, of which a surrogate comes in a pair. */
const ESCAPED_UNITS = '%ud[89ab][\\da-f]{2}%ud[c-f][\\da-f]{2}|%u(?!d[89a-f])[\\da-f]{4}';
const ESCAPED_RUN = new RegExp(`(?:${ESCAPED_CHARACTER}){1,1024}|${ESCAPED_UNITS}`, 'gi');

export const encodeUrl = defineTransform({
  id: 'encodeUrl',
  title: 'Encode for URL',
  description: 'Percent-encodes all but ASCII letters, digits and -_.~ for one part of a URL.',
  synonyms: ['percent-encode', 'urlencode', 'encodeURIComponent', 'URI', 'query string'],
  scope: 'literal-content',
  example: { input: 'a b/é', output: 'a%20b%2F%C3%A9' },
  run(text) {
    checkResultLength(encode(text, UTF_8).length);
    // RFC 3986 reserves these five too, and a bracket would end a Markdown link.
    return replaceEach(
      encodeURIComponent(text),
      /[!'()*]/g,
      (reserved) => `%${formatByte(reserved.charCodeAt(0))}`,
    );
  },
});

export const decodeUrl = defineTransform({
  id: 'decodeUrl',
  title: 'Decode from URL',
  description: 'Reads percent-encoded UTF-8, and %u65E5. Malformed sequences and + stay as typed.',
  synonyms: ['percent-decode', 'urldecode', 'decodeURIComponent', 'URI', 'query string'],
  scope: 'literal-content',
  example: { input: '100% caf%C3%A9', output: '100% café' },
  suits: (text) => /%[2-7][\dA-F]|%[C-F][\dA-F]%[89AB]|%u[\dA-F]{4}/.test(text),
  run: (text) => readPercentEscapes(text),
});

export function readPercentEscapes(text: string): string {
  return replaceEach(text, ESCAPED_RUN, (run) => {
    if (!/^%u/i.test(run)) return decodeURIComponent(run);
    const units = run.split(/%u/i).slice(1);
    return String.fromCharCode(...units.map((digits) => parseInt(digits, 16)));
  });
}
