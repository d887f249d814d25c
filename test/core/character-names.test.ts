import assert from 'node:assert/strict';
import fc from 'fast-check';
import {
  characterName,
  codePointNamed,
  describeCharacter,
} from '../../src/core/text/character-names';
import { forAll } from './properties';

describe('character names', () => {
  it('names listed, numbered, composed and nameless code points', () => {
    assert.deepEqual(
      [0xa0, 0x7, 0x6728, 0xd55c, 0x1f375, 0xd800, 0xffff, 0xe000, 0x378].map(describeCharacter),
      [
        'U+00A0 NO-BREAK SPACE',
        'U+0007 ALERT',
        'U+6728 CJK UNIFIED IDEOGRAPH-6728',
        'U+D55C HANGUL SYLLABLE HAN',
        'U+1F375 TEACUP WITHOUT HANDLE',
        'U+D800 LONE SURROGATE',
        'U+FFFF NONCHARACTER',
        'U+E000 PRIVATE USE',
        'U+0378 UNASSIGNED',
      ],
    );
  });

  it('finds a character by its alias, in any case', () => {
    assert.equal(codePointNamed('nbsp'), 0xa0);
    assert.equal(codePointNamed('NO SUCH NAME-0041'), undefined);
  });

  it('finds each character by its own name', () => {
    forAll(fc.integer({ min: 0, max: 0xd7a3 }), (codePoint) => {
      const name = characterName(codePoint);
      assert.equal(codePointNamed(name), name === 'UNASSIGNED' ? undefined : codePoint);
    });
  });
});
