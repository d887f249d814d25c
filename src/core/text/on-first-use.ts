// Large libraries are evaluated on first use, which keeps activation quick. So is a generated table,
// which its reader requires in the same way.
// `require` is the bundler's here: it is the one way to load a module late and synchronously.

export function onFirstUse<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}

export const loadIconv = onFirstUse((): typeof import('iconv-lite') => require('iconv-lite'));
export const loadAnyAscii = onFirstUse((): typeof import('any-ascii') => require('any-ascii'));
export const loadGraphemeSegmenter = onFirstUse((): typeof import('unicode-segmenter/grapheme') =>
  require('unicode-segmenter/grapheme'),
);
export const loadEastAsianWidth = onFirstUse((): typeof import('get-east-asian-width') =>
  require('get-east-asian-width'),
);
export const loadSha2 = onFirstUse((): typeof import('@noble/hashes/sha2.js') =>
  require('@noble/hashes/sha2.js'),
);
export const loadLegacyHashes = onFirstUse((): typeof import('@noble/hashes/legacy.js') =>
  require('@noble/hashes/legacy.js'),
);
export const loadCrc32 = onFirstUse((): typeof import('crc-32') => require('crc-32'));
export const loadEntities = onFirstUse((): typeof import('entities') => require('entities'));
export const loadPunycode = onFirstUse((): Record<'encode' | 'decode', (label: string) => string> =>
  require('punycode.js'),
);
export const loadRe2 = onFirstUse((): typeof import('re2js') => require('re2js'));
export const loadJsonParser = onFirstUse((): typeof import('jsonc-parser') =>
  require('jsonc-parser'),
);
