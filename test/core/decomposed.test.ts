import assert from 'node:assert/strict';
import fc from 'fast-check';
import { fix, scan } from '../../src/core';
import { oneRule } from './one-rule';
import { forAll } from './properties';

const { findingsIn, repaired } = oneRule('decomposed');

const SPARED = {
  'stress and length in Cyrillic': ['за\u0301мок', 'ве\u0300к', 'и\u0304'],
  'letters with no composed form': ['x\u0304', 'ẹ\u0301', 'e\u0323\u0301', 'あ\u3099'],
  'composition exclusions': ['\u0915\u093c', '\u05e9\u05c1', '\u0f42\u0fb7'],
  'vowels and hamzas that are typed in parts': ['\u0995\u09c7\u09be', '\u0627\u0654', 'हिंदी'],
  'an accent that the line has to add anyway': ['ɛ\u0303 kata\u0303'],
  'what is no letter': ['=\u0338', "'\u0301'", '1\ufe0f\u20e3', '\u212b'],
  'old Hangul': ['\u1112\u119e\u11ab'],
};

describe('the rule decomposed', () => {
  it('composes file names from macOS, a finding a word', () => {
    const names = ['Résumé', 'Ångström', 'Tiếng', 'ёжиковый', 'ᾠδή', 'ガイド', '한글', 'naïve😀'];
    for (const name of names) {
      assert.equal(findingsIn(`${name.normalize('NFD')}.txt`).length, 1, name);
      assert.equal(repaired(`a/${name.normalize('NFD')}.txt`), `a/${name}.txt`);
    }
  });

  for (const [kind, texts] of Object.entries(SPARED)) {
    it(`spares ${kind}`, () => {
      assert.deepEqual(
        texts.filter((text) => findingsIn(text).length > 0),
        [],
      );
    });
  }

  it('names the parts, as information that is never fixed in bulk', () => {
    assert.deepEqual(scan('cafe\u0301'), [
      {
        rule: 'decomposed',
        start: 3,
        end: 5,
        message: '"é" is stored in parts, as U+0065 U+0301, and not as the one character U+00E9.',
        severity: 'information',
        replacement: 'é',
        safe: false,
      },
    ]);
    assert.equal(fix('cafe\u0301'), 'cafe\u0301');
  });

  it('spares an allowed accent, and a letter that the file can hold only in parts', () => {
    assert.deepEqual(scan('cafe\u0301', { allowedCharacters: 'U+0301' }), []);
    assert.deepEqual(scan('Tiê\u0301ng', { encoding: 'windows1258' }), []);
  });

  it('changes nothing but the way in which letters are stored', () => {
    const unit = fc.constantFrom(
      ...'aeи カ\u0301\u0306\u0323\u3099\u1112\u1161\u11ab\uf900\u212b😀\u200b',
    );
    forAll(fc.string({ unit, maxLength: 30, size: 'max' }), (text) => {
      assert.equal(repaired(text).normalize('NFD'), text.normalize('NFD'));
      for (const { start, end, replacement } of findingsIn(text)) {
        assert.ok(replacement.length < end - start);
      }
    });
  });
});
