import assert from 'node:assert/strict';
import fc from 'fast-check';
import { transform } from '../../src/core';
import { packWords, unpackWords } from '../../src/core/transforms/casing/proper-nouns/packed-words';
import { forAll } from './properties';

const WORDS =
  `The Of And For A In Mr Miss President Prime Bill May March 5 J. Van Paris Zorblax McCoy River Road
  University Inc. National (NFA) New York Brown's Said, Windows JSON Github α "We O'Clock Ore. São`.split(
    /\s+/,
  );
const sentence = fc
  .array(fc.constantFrom(...WORDS), { maxLength: 20, size: 'max' })
  .map((words) => words.join(' '));

describe('proper nouns', () => {
  it('unpacks the words that were packed', () => {
    forAll(fc.array(fc.stringMatching(/^[ab' ]{1,14}$/)), (words) =>
      assert.deepEqual(unpackWords(packWords(words)), new Set(words)),
    );
  });

  it('changes letter case only, whatever names stand together', () => {
    forAll(sentence, (text) =>
      assert.equal(transform('sentenceCase', text).toLowerCase(), text.toLowerCase()),
    );
  });

  it('finds names all through a sentence of any length', () => {
    const places = ', to Paris and the sea'.repeat(1000);
    assert.equal(
      transform('sentenceCase', transform('titleCase', `We went${places}`)),
      `We went${places}`,
    );
  });
});
