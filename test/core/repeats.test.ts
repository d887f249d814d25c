import assert from 'node:assert/strict';
import fc from 'fast-check';
import { transform } from '../../src/core';
import { brokenText, forAll } from './properties';

/** Every way to write a text as pieces, each with the total length of its units. */
function* spellings(text, brackets) {
  if (text === '') yield { spelling: '', units: 0 };
  for (let size = 1; size <= text.length; size++) {
    const unit = text.slice(0, size);
    const written = brackets ? `(${unit.replace(/[()\\]/g, '\\$&')})` : unit;
    for (let count = 1; text.startsWith(unit.repeat(count)); count++) {
      for (const rest of spellings(text.slice(count * size), brackets)) {
        yield { spelling: count + written + rest.spelling, units: size + rest.units };
      }
    }
  }
}

describe('groupRepeats', () => {
  it('gives the shortest of all spellings, and of those one with the shortest units', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'aaab)'), maxLength: 10, size: 'max' });
    forAll(texts, fc.boolean(), (text, brackets) => {
      const all = [...spellings(text, brackets)];
      const best = all.reduce((a, b) =>
        (b.spelling.length - a.spelling.length || b.units - a.units) < 0 ? b : a,
      );
      const result = transform('groupRepeats', text, { brackets });
      assert.equal(result.length, best.spelling.length);
      assert.ok(all.some(({ spelling, units }) => spelling === result && units === best.units));
    });
  });

  it('is undone by expandRepeats', () => {
    const repetitive = fc
      .array(fc.tuple(brokenText, fc.nat(4)), { maxLength: 4 })
      .map((pieces) => pieces.map(([unit, count]) => unit.repeat(count)).join(''));
    forAll(repetitive, (text) =>
      assert.equal(transform('expandRepeats', transform('groupRepeats', text)), text),
    );
  });

  it('takes 5,000 characters a line, and names the limit past that', () => {
    assert.equal(transform('groupRepeats', '🇳🇴'.repeat(5000)), '5000(🇳🇴)');
    assert.throws(() => transform('groupRepeats', `a\n${'b'.repeat(5001)}`), {
      message: /5,000/,
      offset: 2,
    });
  });
});

describe('translateCharacters', () => {
  it('undoes a swap', () => {
    const options = { from: 'aZ木😀', to: 'Za😀木' };
    const texts = fc.string({ unit: fc.constantFrom(...'aZb木😀 \n', 'a\u0301', '\r\n') });
    forAll(texts, (text) => {
      const swapped = transform('translateCharacters', text, options);
      assert.equal(transform('translateCharacters', swapped, options), text);
    });
  });
});

describe('the limit on results', () => {
  // Each result would be longer than any string can be, so only a refusal beforehand passes.
  const long = 'x'.repeat(1_000_000);
  const marked = `x${'\u0301'.repeat(1_000_000)}`;
  for (const [id, unit, options] of [
    ['expandRepeats', '1000000(x)\n'],
    ['joinLines', 'a\n', { separator: long }],
    ['splitLastField', 'a 1\n', { separator: long }],
    ['groupDigits', '1234 ', { separator: long }],
    ['groupDigits', '123', { separator: long }],
    ['slugify', 'a b\n', { separator: long }],
    ['slugify', 'a ', { separator: long }],
    ['truncate', 'a b\n', { words: 1, ellipsis: long }],
    ['translateCharacters', 'a', { from: 'a', to: marked }],
    ['fillPlaceholders', '*', { fill: marked }],
  ]) {
    it(`stops ${id} on ${JSON.stringify(unit)}`, () => {
      assert.throws(() => transform(id, unit.repeat(1000), options), {
        name: 'TransformError',
        message: /50 million/,
      });
    });
  }
});
