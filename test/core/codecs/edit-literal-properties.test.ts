// What holds for Edit Literal in each dialect of the list, so that a new one is tested once it is listed.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { transform } from '../../../src/core';
import { isDialect, languages } from '../../../src/core/languages';
import { align, differences } from '../../../src/core/languages/literals/editing/align';
import { literalAt } from '../../../src/core/languages/literals/editing/locate';
import { plainTextOf, UNSHOWABLE } from '../../../src/core/languages/literals/editing/plain-text';
import { applyEdits } from '../../../src/core/text/edits';
import { sample, trappedText, unlessRefused } from '../literals/awkward';
import { awkwardText, brokenText, forAll } from '../properties';
import { editLiteral } from './marked-literal';

const RUNS = Number(process.env.RUNS ?? 20);
const typeable = trappedText.map((text) => text.replace(new RegExp(UNSHOWABLE, 'gu'), ''));
const changes = fc.array(fc.tuple(fc.nat(20), fc.nat(2), typeable), { minLength: 1, maxLength: 2 });

const INTERPOLATED = ['${v}', '#{v}', '$v', '$(v)', '\\(v)', '{v}'].map(
  (code) => `${code} old ${code}.`,
);

const holesOf = ({ text, found }) => found.holes.map(({ start, end }) => text.slice(start, end));

function changed(text, list) {
  const characters = [...text];
  for (const [at, cut, added] of list) characters.splice(at % (characters.length + 1), cut, added);
  return characters.join('');
}

/** Some literals are one only after a key, or in a tag. */
function inDocument(source, language) {
  for (const [before, after] of [
    ['', ''],
    ['key=', ''],
    ['<a b=', '>'],
  ]) {
    const literal = literalAt(before + source + after, language, before.length);
    if (
      literal?.found.start === before.length &&
      literal.found.end === before.length + source.length
    )
      return literal;
  }
}

/** Literals of each style: as the writer makes them, and with any text typed between their quotes. */
function* literalsOf({ id, styles }, texts) {
  for (const [index, text] of texts.entries()) {
    const { form, quote } = styles[index % styles.length];
    const options = { language: id, form, quote: /^["'`]$/.test(quote) ? quote : undefined };
    const write = (value, ascii) =>
      unlessRefused(() => transform('escapeToLiteral', value, { ...options, ascii }));
    const sources = [
      write(text, false),
      write(text, true),
      write('ZZ', false)?.replace('ZZ', () => text.replaceAll('\r', '')),
    ];
    for (const source of sources) {
      // An editor's document has one kind of line break.
      yield source && !source.includes('\r') ? inDocument(source, id) : undefined;
    }
  }
}

describe('Edit Literal in every dialect', () => {
  for (const dialect of languages.filter(isDialect)) {
    it(`writes back just what was typed, or refuses: ${dialect.id}`, () => {
      const count = RUNS * dialect.styles.length;
      let written = 0;
      const lists = sample(changes, 3 * count, 1);
      for (const literal of literalsOf(dialect, sample(trappedText, count))) {
        const list = lists.pop();
        if (!literal) continue;
        const about = JSON.stringify([literal.text, list]);
        const plain = plainTextOf(literal);
        if (plain.holes.length === 0) assert.doesNotMatch(plain.text, UNSHOWABLE, about);
        assert.equal(editLiteral(literal, (text) => text).edit, undefined, about);
        const result = unlessRefused(() => editLiteral(literal, (text) => changed(text, list)));
        if (!result) continue;
        written++;
        const after = literalAt(result.source, dialect.id, literal.found.start);
        // A stand-in is spelled as its literal has it, which an edit may change.
        if (plain.standIns.every(({ text }) => text === '\r\n'))
          assert.equal(plainTextOf(after).text, result.edited, about);
        if (plain.holes.length === 0) assert.deepEqual(after.found.holes, [], about);
      }
      assert.ok(written > count / 4, `Only ${written} were written.`);
    });

    it(`keeps the interpolations among new text: ${dialect.id}`, () => {
      const added = sample(typeable, 3 * INTERPOLATED.length * dialect.styles.length, 3);
      const texts = INTERPOLATED.flatMap((text) => dialect.styles.map(() => text));
      for (const literal of literalsOf(dialect, texts)) {
        const text = added.pop().replaceAll('v', 'w');
        if (!literal?.found.holes.length) continue;
        const result = unlessRefused(() =>
          editLiteral(literal, (old) => old.replace('old', () => `${text} `)),
        );
        if (result)
          assert.deepEqual(
            holesOf(result.literal),
            holesOf(literal),
            JSON.stringify([literal.text, text]),
          );
      }
    });

    it(`changes no other byte for a new word: ${dialect.id}`, () => {
      const texts = sample(fc.tuple(trappedText, trappedText), RUNS * dialect.styles.length, 2);
      for (const literal of literalsOf(
        dialect,
        texts.map((ends) => ends.join(' old ')),
      )) {
        if (
          !literal ||
          !plainTextOf(literal).text.includes(' old ') ||
          literal.found.holes.length > 0
        )
          continue;
        const { source } = editLiteral(literal, (text) => text.replace(' old ', ' newer '));
        assert.equal(source, literal.text.replace('old', 'newer'));
      }
    });
  }
});

describe('aligning two texts', () => {
  it('gives edits that make the new text', () => {
    forAll(brokenText, brokenText, (old, fresh) => {
      assert.equal(applyEdits(old, differences(old, fresh)), fresh);
    });
  });

  it('parts no surrogate pair', () => {
    forAll(awkwardText, awkwardText, (old, fresh) => {
      for (const { start, end } of align(`${old}😀`, `${fresh}😁`))
        assert.ok(`${old}😀`.slice(start, end).isWellFormed());
    });
  });
});
