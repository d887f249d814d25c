// Seeded text that is made of the traps of every dialect.
import fc from 'fast-check';
import { TransformError } from '../../../src/core';
import { SEED } from '../properties';

const TRAPS = [
  ...'abfnuvxNU0179 \t\n"\'`\\$#@%{}()[]?/-=:!&<',
  ...'"\'\\\n ',
  ...'\0\x01\x07\b\v\f\r\x1a\x1b\x1c\x7f\x80\x85\xa0\xad\xff',
  ...'éЖא木😀\u200b\u2003\u2028\u2029\u202e\u3000\ue000\ufeff\ufffd\uffff\u{e0041}\u{10ffff}',
  ...['\ud800', '\udc80', '\u0301', '\r\n', '\n\n', '\n  ', ' \n', '👩\u200d🚀', '❤\ufe0f'],
  ...['"""', "'''", '${v}', '#{v}', '{v}', '$v', '#@v', '{{', '}}', '??/', '??', ')"', '"#'],
  ...['\\u0022', '\\u', '\\n', '\\x4', '\\N{', '*/', '//', '?>', '---', '\nEND\n', 'END', '$('],
  ...[
    ...'\u2019\u201c\u201d\uff02[]|.,;_HZ',
    '@v',
    '@{v}',
    '%{v}',
    '$$',
    ']]',
    '->[',
    '::',
    '"@',
    '\\(',
  ],
  ...['&amp;', '</script>', '</STYLE>', '<!--', '<script>'],
];

/** Half are made of only a few traps, so that those meet, and so that strict forms accept some. */
export const trappedText = fc.oneof(
  fc.string({ unit: fc.constantFrom(...TRAPS), maxLength: 10 }),
  fc
    .array(fc.constantFrom(...TRAPS), { minLength: 1, maxLength: 3 })
    .chain((traps) => fc.string({ unit: fc.constantFrom(...traps), maxLength: 6 })),
);

export function sample(arbitrary, count, salt = 0) {
  return fc.sample(arbitrary, { seed: SEED * 1000 + salt, numRuns: count });
}

/** Nothing, where the work is refused. */
export function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof TransformError) return undefined;
    throw error;
  }
}
