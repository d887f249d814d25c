// What we write and read in each dialect is what the language's own toolchain reads.
// SEED and RUNS choose other and more texts.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { transform } from '../../../src/core';
import { dialectOf } from '../../../src/core/languages';
import { sample, trappedText, unlessRefused } from './awkward';
import { paste } from './editing';
import { specimens } from './specimens';
import { requireTools, toolchains } from './toolchains';

const RUNS = Number(process.env.RUNS ?? 60);

/** Each claim is a literal and the value that it should have. Few forms can hold every text. */
function claims(name, arbitrary, claim) {
  const salt = [...name].reduce((sum, character) => sum + character.charCodeAt(0), 0);
  const made = sample(arbitrary, RUNS, salt).flatMap(
    (each) => unlessRefused(() => claim(each)) ?? [],
  );
  assert.ok(made.length >= RUNS / 10, `${name} refuses nearly every text`);
  return made;
}

function stylesOf(language) {
  return dialectOf(language).styles.map(({ form, quote }) => ({ form, quote: quote || undefined }));
}

function written(language) {
  return stylesOf(language).flatMap((style) =>
    claims(JSON.stringify(style), fc.tuple(trappedText, fc.boolean()), ([value, ascii]) => {
      const literal = transform('escapeToLiteral', value, { language, ascii, ...style });
      if (ascii) assert.match(literal, /^[\0-\x7f]*$/);
      assert.equal(transform('unescape', literal, { language }), value, JSON.stringify(literal));
      return { literal, value };
    }),
  );
}

function characters(language) {
  const { characterQuote: quote } = dialectOf(language);
  if (!quote) return [];
  return claims(quote, trappedText, ([value = 'a']) => ({
    literal: transform('escapeToLiteral', value, { language, quote }),
    value,
  }));
}

/** The middle text comes last, so that it meets awkward neighbours on both sides. */
function pasted(language) {
  return specimens[language].hosts.flatMap((specimen) => {
    const [host, hostValue] = Array.isArray(specimen) ? specimen : [specimen, '¦'];
    return claims(host, fc.tuple(trappedText, trappedText, trappedText), (texts) => {
      const [first, middle, last] = texts.map((text) =>
        unlessRefused(() => paste(language, host, text)) ? text : '',
      );
      const begun = paste(language, host, first);
      const cursor = begun.indexOf('¦');
      const ended = paste(language, begun, last).replace('¦', '');
      const whole = paste(language, `${ended.slice(0, cursor)}¦${ended.slice(cursor)}`, middle);
      return {
        literal: whole.replace('¦', ''),
        value: hostValue.replace('¦', () => first + middle + last),
        from: [host, first, middle, last],
      };
    });
  });
}

const typedLiteral = ([open, close, spellings]) =>
  fc
    .array(fc.constantFrom(...spellings), { maxLength: 8 })
    .map((parts) => open + parts.join('') + close);

function read(language) {
  return specimens[language].typed.flatMap((specimen) =>
    claims(specimen[0], typedLiteral(specimen), (literal) => ({
      literal,
      value: transform('unescape', literal, { language }),
    })),
  );
}

function converted(language) {
  const literals = fc.oneof(...specimens[language].typed.map(typedLiteral));
  return claims(
    'convert',
    fc.tuple(literals, fc.constantFrom(...stylesOf(language))),
    ([source, style]) => ({
      literal: transform('convertLiteral', source, { language, ...style }),
      value: transform('unescape', source, { language }),
      from: source,
    }),
  );
}

function joined(language) {
  if (/^(?:json|yaml|toml|shellscript|rust)$/.test(language)) return [];
  const operator = /^c(?:pp)?$/.test(language) ? '' : (dialectOf(language).concatenation ?? '+');
  const operand = fc.tuple(trappedText, fc.constantFrom(...stylesOf(language)));
  return claims('join', fc.array(operand, { minLength: 2, maxLength: 3 }), (operands) => {
    const source = operands
      .map(([text, style]) => transform('escapeToLiteral', text, { language, ...style }))
      .join(` ${operator} `);
    const literal = transform('joinConcatenation', source, { language });
    return { literal, value: operands.map(([text]) => text).join(''), from: source };
  });
}

const PROOFS = {
  'escapeToLiteral and unescape, in every style': written,
  'character literals': characters,
  'text pasted into each form': pasted,
  'unescape of every spelling': read,
  convertLiteral: converted,
  joinConcatenation: joined,
};

for (const [language, { tools, evaluate, cannotCheck }] of Object.entries(toolchains)) {
  describe(`${language} literals, against ${tools[0] ?? 'its parser'}`, () => {
    it('have the values that we say', function () {
      requireTools(this, tools);
      const all = Object.entries(PROOFS)
        .flatMap(([proof, make]) => make(language).map((claim) => ({ proof, ...claim })))
        .filter(({ literal }) => !cannotCheck?.test(literal));
      const values = evaluate(all.map(({ literal }) => literal));
      const wrong = all
        .map((claim, index) => ({ ...claim, actual: values[index] }))
        .filter(({ value, actual }) => value !== actual)
        .sort((one, other) => one.literal.length - other.literal.length);
      const shown = wrong.slice(0, 8).map((claim) => JSON.stringify(claim));
      assert.ok(
        wrong.length === 0,
        `${wrong.length} of ${all.length} differ:\n${shown.join('\n')}`,
      );
    });
  });
}
