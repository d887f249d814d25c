// What holds for each transform of the catalog, so that a new one is tested once it is listed.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { transform, TransformError } from '../../src/core';
import { catalog } from '../../src/core/catalog';
import { checkOptions } from '../../src/core/transforms/run';
import { awkwardText, brokenText, forAll, SEED } from './properties';

const LANGUAGES = `plaintext markdown javascript typescriptreact json python c cpp csharp go java
  php ruby rust shellscript sql toml yaml html unheard-of`.split(/\s+/);

/** Their job is to read escapes, which may stand for any line break. */
const READS_ESCAPES = /^(?:unescape|fromCodePoints|fromBytes|decode.*)$/;

/** These take only text of a certain form. Every other transform must take any well-formed text. */
const NEEDS_A_FORM = [
  /^decode./,
  /^from[A-Z]/,
  /Concatenation$/,
  /^convertLiteral$/,
  /^encodePunycode$/,
  /^slugify$/,
];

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
function damaged({ input }) {
  return fc
    .tuple(fc.nat(input.length), fc.nat(3), fc.nat(4), brokenText)
    .map(
      ([at, cut, added, noise]) =>
        input.slice(0, at) + noise.slice(0, added) + input.slice(at + cut),
    );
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

const samplesOf = (arbitrary) => fc.sample(arbitrary, { seed: SEED, numRuns: 300 });

function areValid(declaration, options) {
  try {
    return Boolean(checkOptions(declaration, options));
  } catch {
    return false;
  }
}

for (const declaration of catalog) {
  const { id, example } = declaration;
  const needsAForm = NEEDS_A_FORM.some((pattern) => pattern.test(id));
  const run = (text) => (needsAForm ? resultOf : transform)(id, text, example.options);

  describe(`the transform ${id}`, () => {
    it('does what its example shows', () => {
      assert.equal(transform(id, example.input, example.options), example.output);
    });

    it('gives text or a clear refusal, whatever the text and the options', () => {
      forAll(fc.oneof(brokenText, damaged(example)), optionsOf(declaration), (text, options) => {
        assert.match(typeof resultOf(id, text, options), /string|undefined/);
        declaration.suits?.(text);
      });
    });

    it('takes more texts than its example', () => {
      const others = samplesOf(damaged(example)).filter((text) => text !== example.input);
      const taken = others.filter((text) => resultOf(id, text, example.options) !== undefined);
      assert.notDeepEqual(taken, []);
    });

    it('takes each of its options, with another value than in its example', () => {
      for (const [name, option] of Object.entries(declaration.options ?? {})) {
        const usual = example.options?.[name] ?? option.default;
        const others = samplesOf(valuesOf(option))
          .filter((value) => value !== usual)
          .map((value) => ({ ...example.options, [name]: value }))
          .filter((options) => areValid(declaration, options));
        const isTaken = (options) => resultOf(id, example.input, options) !== undefined;
        // Random text is seldom a valid value of an option that is parsed, such as an encoding.
        assert.ok(others.length === 0 || others.some(isTaken), name);
      }
    });

    it(`${needsAForm ? 'may refuse' : 'takes'} any text, and never splits a surrogate pair`, () => {
      const similar = damaged(example).filter((text) => text.isWellFormed());
      forAll(fc.oneof(awkwardText, similar), (text) => {
        assert.ok(run(text)?.isWellFormed() ?? needsAForm);
      });
    });

    it('takes CRLF where it takes LF, and gives CRLF for it', () => {
      const line = READS_ESCAPES.test(id)
        ? fc.constant(example.input)
        : fc.oneof(awkwardText, fc.constant(example.input));
      forAll(fc.array(line, { minLength: 2, maxLength: 3 }), (lines) => {
        const [withLf, withCrlf] = ['\n', '\r\n'].map((lineBreak) =>
          run(lines.join('\n').replace(/\r?\n/g, lineBreak)),
        );
        assert.equal(withCrlf === undefined, withLf === undefined);
        assert.doesNotMatch(withCrlf ?? '', /\r(?!\n)|(?<!\r)\n/);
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
