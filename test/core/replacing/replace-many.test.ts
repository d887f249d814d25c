import assert from 'node:assert/strict';
import fc from 'fast-check';
import { transform } from '../../../src/core';
import { replaceMany } from '../../../src/core/transforms/replacing/replace-many';
import { checkOptions, runTransform } from '../../../src/core/transforms/run';
import { brokenText, forAll } from '../properties';

const textOf = (units, constraints) =>
  fc.string({ unit: fc.constantFrom(...units), ...constraints });
const anyText = textOf('aabAéÉ😀 ', { maxLength: 30, size: 'max' });
const replace = (text, pairs, options) => transform('replaceMany', text, { pairs, ...options });

describe('replaceMany', () => {
  it('agrees with an alternation of the texts, longest first', () => {
    const keys = fc.uniqueArray(textOf('aabé😀 ', { minLength: 1, maxLength: 4 }), {
      minLength: 1,
    });
    forAll(anyText, keys, fc.boolean(), fc.boolean(), (text, froms, wholeWord, ignoreCase) => {
      const edge = wholeWord ? String.raw`(?!(?<=\p{L})\p{L})` : '';
      const sorted = froms.toSorted((one, other) => other.length - one.length);
      const pattern = new RegExp(
        `${edge}(?:${sorted.join('|')})${edge}`,
        ignoreCase ? 'giu' : 'gu',
      );
      const pairs = froms.map((from) => [from, `<${from}>`]);
      assert.equal(
        replace(text, pairs, { wholeWord, ignoreCase }),
        text.replace(pattern, (match) => `<${match.toLowerCase()}>`),
      );
    });
  });

  it('agrees with an alternation of the patterns, as listed', () => {
    const atoms = textOf(['a', 'b', 'a+', '.', '[aé]', '(?:a|ab)', '\\s', '.+?'], {
      minLength: 1,
      maxLength: 3,
    });
    forAll(anyText, fc.array(atoms, { minLength: 1 }), (text, sources) => {
      const pattern = new RegExp(sources.map((source) => `(${source})`).join('|'), 'gu');
      const pairs = sources.map((source, index) => [source, `<${index}$&>`]);
      assert.equal(
        replace(text, pairs, { regex: true }),
        text.replace(pattern, (match, ...groups) => `<${groups.indexOf(match)}${match}>`),
      );
    });
  });

  it('takes or refuses any pattern, and loses nothing with $&', () => {
    const sources = textOf([...'a()[]{}|*+?^$\\.<>=!1,P:', '\\b', '\\pL', '(?', '\ud800'], {
      minLength: 1,
      maxLength: 5,
    });
    forAll(brokenText, sources, fc.boolean(), (text, source, wholeWord) => {
      let result = text;
      try {
        result = replace(text, [[source, '$&']], { regex: true, wholeWord });
      } catch (error) {
        assert.equal(error.name, 'TransformError');
      }
      assert.equal(result, text);
    });
  });

  for (const [source, message] of [
    ['a(?=b)', /lookahead/],
    ['a(?!b)', /lookahead/],
    ['(?<=a)b', /lookbehind/],
    ['(?<!a)b', /lookbehind/],
    ['(a)\\1', /backreference/],
    ['(?<x>a)\\k<x>', /backreference/],
    ['(?P<x>a)(?P=x)', /backreference/],
    ['\\u00a0', /\\x\{00A0\}/],
    ['(a', /"\(a" is not valid: missing closing \)/],
  ]) {
    it(`says why it refuses ${source}`, () => {
      assert.throws(() => replace('a', [[source, '']], { regex: true }), { message });
    });
  }

  it('refuses a pattern that reads the rest of the text again for each match', () => {
    const text = 'a'.repeat(100_000);
    assert.throws(() => replace(text, [['a(.*z)?', '']], { regex: true }), /would take too long/);
  });

  it('refuses a result past the limit before it is built', () => {
    const text = 'a'.repeat(100_000);
    assert.throws(() => replace(text, [['a', text]]), /50 million/);
    assert.throws(
      () => replace(text, [['a+', '$&'.repeat(100_000)]], { regex: true }),
      /50 million/,
    );
  });

  it('reads the pairs once for all selections', () => {
    const options = checkOptions(replaceMany, { pairs: [['a', 'b']] });
    assert.equal(runTransform(replaceMany, 'a', options), 'b');
    options.pairs = undefined;
    assert.equal(runTransform(replaceMany, 'aa', options), 'bb');
  });
});
