import { encode, UTF_8 } from '../../charsets/code-pages';
import { choice, withDefault } from '../../options/option';
import { loadCrc32, loadLegacyHashes, loadSha2 } from '../../text/on-first-use';
import { defineTransform } from '../declaration';

const ALGORITHMS = ['sha256', 'sha512', 'sha1', 'md5', 'crc32'] as const;

const DIGESTS: Record<(typeof ALGORITHMS)[number], (bytes: Uint8Array) => string> = {
  sha256: (bytes) => inHex(loadSha2().sha256(bytes)),
  sha512: (bytes) => inHex(loadSha2().sha512(bytes)),
  sha1: (bytes) => inHex(loadLegacyHashes().sha1(bytes)),
  md5: (bytes) => inHex(loadLegacyHashes().md5(bytes)),
  crc32: (bytes) => (loadCrc32().buf(bytes) >>> 0).toString(16).padStart(8, '0'),
};

export const hash = defineTransform({
  id: 'hash',
  title: 'Hash',
  description: 'Gives the hash of the UTF-8 bytes of the text, in hex.',
  synonyms: ['checksum', 'digest', ...ALGORITHMS],
  scope: 'line',
  options: { algorithm: withDefault(choice('The hash function.', ALGORITHMS), 'sha256') },
  example: {
    input: 'abc',
    options: { algorithm: 'md5' },
    output: '900150983cd24fb0d6963f7d28e17f72',
  },
  run: (text, { algorithm }) => DIGESTS[algorithm](encode(text, UTF_8)),
});

function inHex(digest: Uint8Array): string {
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
