import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { transform } from '../../src/core';
import { findTransform } from '../../src/core/catalog';
import { valueFromTyped } from '../../src/core/options/typed-values';
import { displayWidth } from '../../src/core/text/display-width';
import { checkOptions } from '../../src/core/transforms/run';
import { awkwardText, forAll } from './properties';

const textOf = (units, maxLength = 6) =>
  fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength });
const linesOf = (line) => fc.array(line, { minLength: 1, maxLength: 8 });
const words = linesOf(textOf('aAbé0129木'));
const languages = fc.constantFrom('plaintext', 'javascript', 'python', 'yaml', 'markdown', 'csv');
const on = (id, lines, options?) => transform(id, lines.join('\n'), options).split('\n');

describe('sortLines', () => {
  it('agrees with a stable sort by the collator, in either direction', () => {
    const { compare } = new Intl.Collator('en', { numeric: true });
    forAll(words, fc.boolean(), (lines, descending) => {
      const expected = lines.toSorted((one, other) => (descending ? -1 : 1) * compare(one, other));
      assert.deepEqual(on('sortLines', lines, { descending }), expected);
    });
  });

  it('orders any numbers as JavaScript writes them', () => {
    forAll(linesOf(fc.double({ noNaN: true, noDefaultInfinity: true })), (numbers) => {
      const line = (number) => `x ${number} 1`;
      const expected = numbers.toSorted((one, other) => one - other).map(line);
      assert.deepEqual(on('sortLines', numbers.map(line), { by: 'number' }), expected);
    });
  });
});

for (const id of ['sortLines', 'reverseLines', 'removeDuplicateLines']) {
  describe(id, () => {
    it('leaves a JSON list valid, with the same values', () => {
      forAll(linesOf(awkwardText), fc.constantFrom('json', 'plaintext'), (values, language) => {
        const list = values.map((value) => `  ${JSON.stringify(value)}`).join(',\n');
        const result = JSON.parse(`[${transform(id, list, { language })}]`);
        assert.deepEqual(new Set(result), new Set(values));
      });
    });

    if (id === 'removeDuplicateLines') return;
    it('loses and adds no character', () => {
      forAll(linesOf(awkwardText), languages, (lines, language) => {
        const text = lines.join(',\n');
        assert.deepEqual([...transform(id, text, { language })].sort(), [...text].sort());
      });
    });
  });
}

describe('filterLines', () => {
  it('gives each line either with invert or without', () => {
    forAll(words, textOf('ab0', 2), fc.boolean(), (lines, pattern, regex) => {
      const [kept, others] = [false, true].map((invert) =>
        on('filterLines', lines, { pattern, regex, invert }).filter(Boolean),
      );
      assert.deepEqual(
        kept,
        lines.filter((line) => line.includes(pattern)),
      );
      assert.deepEqual([...kept, ...others].sort(), lines.toSorted());
    });
  });

  it('takes a typed pattern as it is', () => {
    const typed = String.raw`C:\new\\d`;
    for (const id of ['filterLines', 'extractMatches'])
      assert.equal(valueFromTyped(findTransform(id).options.pattern, typed), typed);
  });
});

describe('extractMatches', () => {
  it('finds what JavaScript finds', () => {
    const patterns = fc.constantFrom('\\d+', 'a*', '^.', '.$', 'a|ab', '[^a\\n]?');
    forAll(textOf('aab12😀\n', 20), patterns, (text, pattern) => {
      const expected = text.match(new RegExp(pattern, 'gmu'))?.filter(Boolean) ?? [];
      assert.equal(transform('extractMatches', text, { pattern }).trimEnd(), expected.join('\n'));
    });
  });

  it('stops a pattern that reads far ahead for each match', () => {
    assert.throws(
      () => transform('extractMatches', 'a'.repeat(50_000), { pattern: 'a(?:.*z)?' }),
      /would take too long/,
    );
  });
});

describe('alignColumns', () => {
  const separators = fc.constantFrom('=', '|', ':', ', ', ' ', '\t', '//', '😀');

  it('changes only spaces and tabs, and nothing the second time', () => {
    const line = textOf([...'ab木 |,\t"😀', 'a=b', 'a:b', 'a: ', ' += ', ' = ', ', ', ' // '], 10);
    forAll(linesOf(line), separators, (lines, separator) => {
      const options = { separator, language: 'javascript' };
      const once = on('alignColumns', lines, options);
      const ink = (each) => each.replace(/[ \t]/g, '');
      assert.deepEqual(once.map(ink), lines.map(ink));
      assert.deepEqual(on('alignColumns', once, options), once);
    });
  });

  it('puts each separator of a table in one column', () => {
    const cell = textOf(['a', '木', '😀', 'e\u0301', '👩\u200d🚀', 'ｱ', '한']);
    forAll(linesOf(fc.tuple(cell, cell, cell)), (rows) => {
      const lines = rows.map((cells) => cells.join(' | '));
      const widths = on('alignColumns', lines, { separator: '|' }).map((line) =>
        line.split('|').slice(0, 2).map(displayWidth).join(),
      );
      assert.equal(new Set(widths).size, 1);
    });
  });

  it('keeps the values of JSON', () => {
    forAll(linesOf(fc.tuple(awkwardText, awkwardText)), separators, (rows, separator) => {
      const json = `[\n${rows.map((row) => JSON.stringify(row)).join(',\n')}\n]`;
      for (const language of ['json', 'plaintext'])
        assert.deepEqual(
          JSON.parse(transform('alignColumns', json, { separator, language })),
          rows,
        );
    });
  });

  it('refuses before one long line makes the result huge', () => {
    const text = `${'a'.repeat(1e6)}=\n${'a=\n'.repeat(1000)}`;
    assert.throws(() => transform('alignColumns', text, { separator: '=' }), /50 million/);
  });
});

describe('displayWidth', () => {
  const WIDTHS = [
    ['木', 2],
    ['e\u0301', 1],
    ['\u1112\u1161\u11ab', 2],
    ['ｶﾞ', 2],
    ['©', 1],
    ['❤\ufe0f', 2],
    ['☝🏽', 2],
    ['🇳🇴', 2],
    ['a\u200bb', 2],
  ];
  for (const [text, width] of WIDTHS)
    it(`gives ${width} for ${text}`, () => assert.equal(displayWidth(text), width));
});

describe('hash', () => {
  it("agrees with Node's", () => {
    forAll(awkwardText, fc.constantFrom('sha256', 'sha512', 'sha1', 'md5'), (text, algorithm) => {
      const expected = createHash(algorithm).update(text).digest('hex');
      assert.equal(transform('hash', text, { algorithm }), expected);
    });
  });
});

describe('several selections', () => {
  const together = (id, texts, options?) => {
    const declaration = findTransform(id);
    return declaration.runTogether(texts, checkOptions(declaration, options));
  };

  it('sort among themselves, and keep their own line breaks', () => {
    assert.deepEqual(together('sortLines', ['c\r\n', 'a', 'b\n']), ['a\r\n', 'b', 'c\n']);
  });

  it('sort each on its own when one has several lines', () => {
    assert.equal(together('sortLines', ['c\nb', 'a']), undefined);
  });

  it('are numbered on from one to the next', () => {
    assert.deepEqual(together('numberLines', ['a\nb', 'c']), ['1. a\n2. b', '3. c']);
  });
});
