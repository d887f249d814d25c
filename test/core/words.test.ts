import assert from 'node:assert/strict';
import fc from 'fast-check';
import { inspect, transform } from '../../src/core';
import { countGraphemes, eachGrapheme, graphemes } from '../../src/core/text/graphemes';
import { splitLines } from '../../src/core/text/lines';
import { findWords } from '../../src/core/text/words';
import { awkwardText, brokenText, forAll } from './properties';

const wordsOf = (text) => Array.from(findWords(text), ({ start, end }) => text.slice(start, end));
const withoutSpaces = (text) => text.replace(/\s/g, '');

/** Whole characters, which stay the same wherever they are put. */
const wholeCharacters = fc.string({
  unit: fc.constantFrom(..."ab1 \t\n.-_'’()[]木א", 'e\u0301', 'மி', '👩\u200d🚀', '🇳🇴', '\r\n'),
  maxLength: 30,
  size: 'max',
});

describe('graphemes', () => {
  it("agrees with the runtime's segmenter", () => {
    const segmenter = new Intl.Segmenter('en');
    forAll(brokenText, (text) => {
      const expected = Array.from(segmenter.segment(text), ({ segment }) => segment);
      assert.deepEqual(graphemes(text), expected);
      assert.deepEqual([...eachGrapheme(text)], expected);
      assert.equal(countGraphemes(text), expected.length);
    });
  });
});

describe('findWords', () => {
  for (const [text, expected] of [
    ["'don’t' rock'n'roll dogs'", ['don’t', "rock'n'roll", 'dogs']],
    ['well-known a_1 ___ 3.14, 1,000.', ['well', 'known', 'a_1', '3.14', '1,000']],
    ['co\u00adoperate col·lecció', ['co\u00adoperate', 'col·lecció']],
    ['می\u200cروم צה״ל', ['می\u200cروم', 'צה״ל']],
    ['我喜欢iPhone手机。', ['我', '喜欢', 'iPhone', '手机']],
    ['ภาษาไทย', ['ภาษา', 'ไทย']],
    ['👩\u200d🚀 \u0301', []],
  ]) {
    it(JSON.stringify(text), () => assert.deepEqual(wordsOf(text), expected));
  }

  it('cuts long unspaced text as it cuts short text', () => {
    const expected = Array(300).fill(['我', '喜欢', '北京']).flat();
    assert.deepEqual(wordsOf(expected.join('')), expected);
  });

  it('keeps a very long word whole', () => {
    const word = `a${'\u0301b'.repeat(10_000)}`;
    assert.deepEqual(wordsOf(`${word} x`), [word, 'x']);
  });

  it('gives spans that are in order, apart and not empty', () => {
    forAll(brokenText, (text) => {
      let done = 0;
      for (const { start, end } of findWords(text)) {
        assert.ok(done <= start && start < end && end <= text.length);
        done = end;
      }
    });
  });
});

describe('reversing', () => {
  for (const id of ['reverseWords', 'reverseCharacters']) {
    it(`${id} undoes itself`, () => {
      // A word that could be a list marker stays once it has come to the start of its line.
      const unmarked = wholeCharacters.filter((text) => !/(?<!\S)(?:-+|\S+[.)])(?!\S)/.test(text));
      forAll(unmarked, (text) => assert.equal(transform(id, transform(id, text)), text));
    });
  }
});

describe('removing words', () => {
  const sentence = fc.array(fc.constantFrom('a', 'A', 'ab', 'é', 'мир', 'it’s'), { maxLength: 12 });

  it('removeDuplicateWords keeps the first of each', () => {
    forAll(sentence, (words) => {
      const lower = words.map((word) => word.toLowerCase());
      const firsts = words.filter((_, index) => lower.indexOf(lower[index]) === index);
      assert.equal(transform('removeDuplicateWords', words.join(' ')), firsts.join(' '));
    });
  });

  it('removeWords leaves the others, one space apart', () => {
    forAll(sentence, (words) => {
      const others = words.filter((word) => !['a', 'A', 'мир'].includes(word));
      const result = transform('removeWords', words.join(' '), { words: ['a', 'МИР'] });
      assert.equal(result, others.join(' '));
    });
  });

  it('changes nothing when no word matches', () => {
    forAll(brokenText, (text) =>
      assert.equal(transform('removeWords', text, { words: ['absent'] }), text),
    );
  });
});

describe('truncate', () => {
  it('gives whole first characters of each line, within the length', () => {
    const lengths = fc.integer({ min: 1, max: 20 });
    forAll(awkwardText, lengths, fc.constantFrom('', '☃'), (text, length, ellipsis) => {
      const results = splitLines(transform('truncate', text, { length, ellipsis }));
      for (const [index, line] of splitLines(text).entries()) {
        assert.ok(countGraphemes(results[index]) <= length);
        if (countGraphemes(line) <= length) assert.equal(results[index], line);
        const kept = graphemes(results[index].replace('☃', ''));
        assert.deepEqual(kept, graphemes(line).slice(0, kept.length));
      }
    });
  });
});

describe('tokenize', () => {
  it('drops nothing but spaces', () => {
    forAll(brokenText, (text) =>
      assert.equal(withoutSpaces(transform('tokenize', text)), withoutSpaces(text)),
    );
  });
});

describe('inspect', () => {
  it('counts code points and bytes as the runtime does', () => {
    forAll(brokenText, (text) => {
      const { codePoints, utf8Bytes } = inspect(text);
      assert.deepEqual([codePoints, utf8Bytes], [[...text].length, Buffer.byteLength(text)]);
    });
  });

  it('knows a text followed by its reverse as a palindrome', () => {
    forAll(wholeCharacters, (text) => {
      assert.ok(inspect(`${text}x${graphemes(text).reverse().join('')}`).isPalindrome);
    });
  });

  it('refuses what is not text', () => {
    assert.throws(() => inspect(undefined), { name: 'TransformError' });
  });
});
