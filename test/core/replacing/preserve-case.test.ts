import assert from 'node:assert/strict';
import fc from 'fast-check';
import { transform } from '../../../src/core';
import { forAll } from '../properties';

const word = fc.string({ unit: fc.constantFrom(...'abcéж'), minLength: 2, maxLength: 4 });
const phrase = fc.array(word, { minLength: 2, maxLength: 3 }).map((words) => words.join(' '));
const spelling = fc.constantFrom(
  'camelCase',
  'pascalCase',
  'snakeCase',
  'constantCase',
  'kebabCase',
  'dotCase',
  'lowerCase',
);

describe('replaceMany with preserveCase', () => {
  it('spells the replacement as the identifier cases do, however the pair was typed', () => {
    forAll(phrase, phrase, spelling, spelling, spelling, (from, to, inText, ofFrom, ofTo) => {
      const pairs = [[transform(ofFrom, from), transform(ofTo, to)]];
      assert.equal(
        transform('replaceMany', `(${transform(inText, from)})`, { pairs, preserveCase: true }),
        `(${transform(inText, to)})`,
      );
    });
  });
});

describe('cycleCase', () => {
  it('passes through five spellings, and comes round', () => {
    forAll(phrase, (words) => {
      const names = [transform('camelCase', words)];
      while (names.length < 6) names.push(transform('cycleCase', names.at(-1)));
      assert.equal(new Set(names).size, 5);
      assert.equal(names[5], names[0]);
      for (const name of names) assert.equal(transform('toWords', name), words);
    });
  });
});
