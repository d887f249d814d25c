import assert from 'node:assert/strict';
import fc from 'fast-check';
import { transform } from '../../src/core';
import { brokenText, forAll } from './properties';

const PIECES = [
  ...`the of to up a I i van der mc o' MacDonald McCoy NASA iPhone It’S xi ii Dr. e.g. etc. U.S. said
    1. a) - * # // /* */ > \`\`\` \` <p> </b> &amp; &eacute; [a](b) a.ts https://a.b/c a@b.c %s {a} ... . ? ! : ,
    " “ ” ' ( ) ¿ 。 ß İ ı ǆ ŉ ﬁ ᾳ ΟΔΟΣ ij 𐐨 e\u0301 \u0001 \u0002 \u0003`.split(/\s+/),
  ...Array(30).fill(' '),
  ...['\n', '\n\n', '\r\n', '\t'],
];
const prose = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 40, size: 'max' });
const anyText = fc.oneof(prose, prose, brokenText);
const common = fc.record({
  language: fc.constantFrom('plaintext', 'markdown', 'typescript', 'html'),
  locale: fc.constantFrom('en', 'tr', 'nl'),
});

/** The same for two texts that differ only in letter case. Turkish has two pairs of i. */
const folded = (text) =>
  text
    .toLowerCase()
    .toUpperCase()
    .normalize('NFD')
    .replace(/I\u0307+/g, 'I');

describe('case transforms', () => {
  const preserve = ['NASA', 'van Der', "O'", 'a.TS'];
  const runs = [
    ...['chicago', 'chicago17', 'ap', 'apa', 'mla', 'every-word'].map((style) => [
      'titleCase',
      { style },
    ]),
    ['titleCase', { preserve }],
    ['sentenceCase', { preserve }],
    ['upperCaseAt', { positions: [1, 3] }],
    ...['capitalizeSentences', 'sentenceCase', 'nameCase', 'upperCase', 'lowerCase'].map((id) => [
      id,
      {},
    ]),
  ];
  for (const [id, options] of runs) {
    it(`${id} ${JSON.stringify(options)} changes letter case only`, () => {
      forAll(anyText, common, (text, shared) => {
        assert.equal(folded(transform(id, text, { ...options, ...shared })), folded(text));
      });
    });
  }

  it('capitalizeSentences lowers nothing', () => {
    const capitals = (text) => text.match(/[A-Z]/g) ?? [];
    forAll(anyText, common, (text, options) => {
      const kept = capitals(transform('capitalizeSentences', text, options)).join('');
      assert.match(kept, new RegExp(capitals(text).join('.*?')));
    });
  });

  it('leaves code and addresses as they are', () => {
    const word = fc.constantFrom('the', 'Of', 'END', 'rain.', 'why?', 'a:');
    const words = fc.array(word).map((each) => each.join(' '));
    const verbatim = fc.constantFrom(
      '`a. The b`',
      'https://a.org/The_end',
      'ann@Mail.org',
      'src/Main.ts',
    );
    const id = fc.constantFrom('titleCase', 'sentenceCase', 'capitalizeSentences');
    forAll(id, words, verbatim, words, (id, before, kept, after) => {
      assert.ok(transform(id, `${before} ${kept} ${after}`).includes(kept));
    });
  });

  it('reads a word of any length as one', () => {
    const tail = 'e\u0301'.repeat(5000);
    assert.equal(transform('titleCase', `a${tail} of it`), `A${tail} of It`);
  });
});

describe('splitSentences', () => {
  it('changes only white space and the markers that start lines', () => {
    const content = (text) => text.replace(/[\s/*#>%;!-]/g, '');
    forAll(anyText, common, fc.boolean(), (text, options, joinParagraphs) => {
      const split = transform('splitSentences', text, { ...options, joinParagraphs });
      assert.equal(content(split), content(text));
    });
  });

  it('finds the same plain sentences with and without capitals', () => {
    const sentence = fc.constantFrom(
      'Ask Dr. Lee about it.',
      '“Why?” he asked.',
      'It costs 3.50, e.g. in Oslo.',
      'Is notes.txt there?',
      'Go!',
    );
    forAll(fc.array(sentence), (sentences) => {
      for (const each of [sentences, sentences.map((one) => one.toLowerCase())])
        assert.equal(transform('splitSentences', each.join(' ')), each.join('\n'));
    });
  });
});
