// What holds for each transform of the catalog, so that a new one is tested once it is listed.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { transform, TransformError } from '../../src/core';
import { catalog } from '../../src/core/catalog';
import { awkwardText, brokenText, forAll } from './properties';

const LANGUAGES = `plaintext markdown javascript typescriptreact json python c cpp csharp go java
  php ruby rust shellscript sql toml yaml html unheard-of`.split(/\s+/);

/** Their job is to read escapes, which may stand for any line break. */
const READS_ESCAPES = /^(?:unescape|fromCodePoints|fromBytes|decode.*)$/;

function valuesOf(option) {
  const text = fc.oneof(
    brokenText.map((value) => value.slice(0, 3)),
    fc.constantFrom('', ...(option.choices ?? [])),
  );
  switch (option.kind) {
    case 'flag':
      return fc.boolean();
    case 'integer':
      return fc.oneof(fc.integer({ min: -1, max: 12 }), fc.constant(Number.MAX_SAFE_INTEGER));
    case 'choice':
      return fc.constantFrom(...option.choices);
    case 'list':
      return fc.array(valuesOf(option.item), { maxLength: 3 });
    case 'pairs':
      return fc.array(fc.tuple(text, text), { maxLength: 3 });
    default:
      return text;
  }
}

/** The example's options, with some of them and of the others set at random. */
function optionsOf({ options = {}, example }) {
  const values = Object.entries(options).map(([name, option]) => [name, valuesOf(option)]);
  const common = {
    language: fc.constantFrom(...LANGUAGES),
    locale: fc.constantFrom('en', 'tr', 'nl', 'el', 'de'),
  };
  return fc
    .record({ ...Object.fromEntries(values), ...common }, { requiredKeys: [] })
    .map((chosen) => ({ ...example.options, ...chosen }));
}

/** Random text seldom gets past a decoder's first check, but a damaged example does. */
function textsLike({ input }) {
  const damaged = fc
    .tuple(fc.nat(input.length), fc.nat(3), fc.nat(4), brokenText)
    .map(
      ([at, cut, added, noise]) =>
        input.slice(0, at) + noise.slice(0, added) + input.slice(at + cut),
    );
  return fc.oneof(brokenText, damaged);
}

/** Undefined for a refusal. Any other error fails the test. */
function resultOf(id, text, options) {
  try {
    return transform(id, text, options);
  } catch (error) {
    if (!(error instanceof TransformError)) throw error;
    assert.doesNotMatch(error.message, /^$|\bundefined\b|\[object /);
    assert.ok(error.offset === undefined || (error.offset >= 0 && error.offset <= text.length));
  }
}

for (const declaration of catalog) {
  const { id, example } = declaration;

  describe(`the transform ${id}`, () => {
    it('does what its example shows', () => {
      assert.equal(transform(id, example.input, example.options), example.output);
    });

    it('gives text or a refusal, whatever the text and the options', () => {
      forAll(textsLike(example), optionsOf(declaration), (text, options) => {
        assert.match(typeof resultOf(id, text, options), /string|undefined/);
        declaration.suits?.(text);
      });
    });

    it('never splits a surrogate pair', () => {
      forAll(awkwardText, (text) => {
        assert.ok(resultOf(id, text, example.options)?.isWellFormed() ?? true);
      });
    });

    it('gives CRLF for CRLF', () => {
      const line = READS_ESCAPES.test(id)
        ? fc.constant(example.input)
        : fc.oneof(awkwardText, fc.constant(example.input));
      forAll(fc.array(line, { minLength: 2, maxLength: 3 }), (lines) => {
        const text = lines.join('\n').replace(/\r?\n/g, '\r\n');
        assert.doesNotMatch(resultOf(id, text, example.options) ?? '', /\r(?!\n)|(?<!\r)\n/);
      });
    });
  });
}

describe('the catalog', () => {
  it('has no id, title or key twice', () => {
    for (const field of ['id', 'title', 'key']) {
      const values = catalog.flatMap((each) => each[field] ?? []);
      assert.deepEqual([...new Set(values)], values);
    }
  });

  for (const [word, id] of [
    ['slug', 'slugify'],
    ['tr', 'translateCharacters'],
    ['rle', 'groupRepeats'],
    ['nbsp', 'stripInvalid'],
  ]) {
    it(`knows "${word}" for ${id}`, () => {
      const { synonyms } = catalog.find((each) => each.id === id);
      assert.ok(synonyms.some((synonym) => synonym.toLowerCase() === word));
    });
  }
});
