import assert from 'node:assert/strict';
import fc from 'fast-check';
import { transform } from '../../src/core';
import { awkwardText, brokenText, forAll } from './properties';

describe('cleaning', () => {
  for (const id of [
    'collapseWhitespace',
    'removeWhitespace',
    'removeAccents',
    'straightenQuotes',
  ]) {
    it(`${id} leaves nothing for a second run`, () => {
      forAll(awkwardText, (text) => {
        const cleaned = transform(id, text);
        assert.equal(transform(id, cleaned), cleaned);
      });
    });
  }

  it("collapseWhitespace knows all of Unicode's white space, and nothing else", () => {
    const all = Array.from({ length: 0xffff }, (_, unit) => `x${String.fromCharCode(unit)}`).join(
      '',
    );
    assert.equal(transform('collapseWhitespace', all), all.replace(/\p{White_Space}/gu, ' '));
  });

  it('removeAccents treats composed and decomposed letters alike', () => {
    for (let codePoint = 0xc0; codePoint < 0x2000; codePoint++) {
      const letter = String.fromCodePoint(codePoint).normalize();
      const results = [letter, letter.normalize('NFD')].map((spelling) =>
        transform('removeAccents', spelling).normalize(),
      );
      assert.equal(results[0], results[1]);
    }
  });

  it('normalize agrees with the runtime on text that it takes in pieces', () => {
    const unit = fc.constantFrom(...'aé한ㄱㅏｶﾞﬁ😀\u0301\u0323\u1112\u1161\u11ab\u0bc6\u0bbe');
    const long = fc.string({ unit, minLength: 250, maxLength: 600, size: 'max' });
    forAll(long, fc.constantFrom('NFC', 'NFD', 'NFKC', 'NFKD'), (text, form) =>
      assert.equal(transform('normalize', text, { form }), text.normalize(form)),
    );
  });

  it('slugify gives a well-formed slug within maxLength, which is its own slug', () => {
    forAll(brokenText, fc.integer({ min: 1, max: 60 }), (text, maxLength) => {
      const slug = transform('slugify', `a ${text.replace(/[\r\n]/g, ' ')} z`, { maxLength });
      assert.match(slug, /^[a-z0-9]+(?:-[a-z0-9]+)*$/);
      assert.ok(slug.length <= maxLength);
      assert.equal(transform('slugify', slug), slug);
    });
  });

  it('slugify points at a line that gives no slug', () => {
    assert.throws(() => transform('slugify', 'ok\n  ?!'), { offset: 5, message: /"\?!"/ });
  });

  it('stripInvalid leaves just the text between terminal sequences', () => {
    const sequence = fc.constantFrom('\x1b[0m', '\x1b[1;38;5;9m', '\x1b]8;;a:b\x07', '\x1b(B', '');
    const pieces = fc.array(fc.tuple(sequence, fc.stringMatching(/^[ -~]{0,6}$/)));
    forAll(pieces, (pairs) => {
      const shown = pairs.map(([, text]) => text).join('');
      assert.equal(transform('stripInvalid', pairs.flat().join('')), shown);
    });
  });

  it('stripInvalid gives a name that Windows accepts', () => {
    const start = fc.constantFrom('a', 'con', 'NUL.', `aux${' '.repeat(300)}`, 'é'.repeat(250));
    forAll(start, brokenText, (stem, rest) => {
      const name = transform('stripInvalid', stem + rest.replace(/[\r\n]/g, ''), {
        preset: 'filename',
      });
      assert.match(name, /^[^<>:"/\\|?*\0-\x1f]{1,255}$/);
      assert.doesNotMatch(name, /[. ]$|^(?:con|nul|aux) *(?:\.|$)/i);
      assert.ok(name.isWellFormed());
    });
  });

  it('stripInvalid keeps the extension of a name that it shortens', () => {
    const name = transform('stripInvalid', `${'a'.repeat(300)}.txt`, { preset: 'filename' });
    assert.equal(name, `${'a'.repeat(251)}.txt`);
  });
});
