// Each claim is a literal that we wrote or read, and the value that it should have.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { transform, TransformError } from '../../../src/core';
import { dialectOf } from '../../../src/core/languages';
import { sample, trappedText, unlessRefused } from './awkward';
import { paste } from './editing';
import { specimens } from './specimens';

const RUNS = Number(process.env.RUNS ?? 60);

class Excused extends Error {}

/** The work's result. It may be refused only if `isExcused`, and then the claim is dropped. */
function bounded(isExcused, subject, work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TransformError)) throw error;
    assert.ok(isExcused, `${JSON.stringify(subject)} should not be refused: ${error.message}`);
    throw new Excused();
  }
}

/** Whether the specimens let a form refuse the text. The first key that they name counts. */
function mayRefuse(language, keys, text, ascii = false) {
  const { refuses = {} } = specimens[language];
  const own = keys.map((key) => refuses[key]).find(Boolean);
  const beyondAscii = own ? /[^\0-\x7f]/ : refuses.ascii;
  return [own, refuses.all, ascii && beyondAscii].some((bound) => bound && bound.test(text));
}

/** With no quote named, the form's first is tried first. */
const keysOf = ({ form, quote = '' }) => [form + quote, form];

function claims(name, arbitrary, claim) {
  const salt = [...name].reduce((sum, character) => sum + character.charCodeAt(0), 0);
  const made = sample(arbitrary, RUNS, salt).flatMap((each) => {
    try {
      return claim(each);
    } catch (error) {
      if (error instanceof Excused) return [];
      throw error;
    }
  });
  assert.ok(made.length >= RUNS / 20, `The bound of ${name} excuses nearly every text.`);
  return made;
}

/** Each that the options can ask for. */
function stylesOf(language) {
  const styles = dialectOf(language).styles.map(({ form, quote }) => ({
    form,
    quote: /^["'`]$/.test(quote) ? quote : undefined,
  }));
  return [...new Map(styles.map((style) => [JSON.stringify(style), style])).values()];
}

function escaped(language, value, style, ascii = false) {
  return bounded(mayRefuse(language, keysOf(style), value, ascii), [value, style, { ascii }], () =>
    transform('escapeToLiteral', value, { language, ascii, ...style }),
  );
}

/** Half end with a line break, as all in a heredoc do. */
const lines = fc.tuple(trappedText, fc.constantFrom('', '\n')).map((parts) => parts.join(''));

function written(language) {
  return stylesOf(language).flatMap((style) => {
    const texts = style.form === 'plain' ? trappedText : lines;
    return claims(JSON.stringify(style), fc.tuple(texts, fc.boolean()), ([value, ascii]) => {
      const literal = escaped(language, value, style, ascii);
      if (ascii) assert.match(literal, /^[\0-\x7f]*$/);
      assert.equal(transform('unescape', literal, { language }), value, JSON.stringify(literal));
      return { literal, value };
    });
  });
}

const TOO_LARGE = { byte: /[^\0-\x7f]/, unit: /^[^]{2}$/, 'code point': /(?!)/ };

function characters(language) {
  const { characterQuote: quote, formOf } = dialectOf(language);
  if (!quote) return [];
  return claims(quote, trappedText, ([value = 'a']) => {
    const isExcused =
      TOO_LARGE[formOf(quote).character].test(value) || mayRefuse(language, [], value);
    const write = () => transform('escapeToLiteral', value, { language, quote });
    return { literal: bounded(isExcused, value, write), value };
  });
}

/** The middle text comes last, so that it meets awkward neighbours on both sides. */
function pasted(language) {
  const { hosts, unwrap = /(?!)/ } = specimens[language];
  return hosts.flatMap((specimen) => {
    const [host, hostValue] = Array.isArray(specimen) ? specimen : [specimen, '¦'];
    const isExcused = (text) => mayRefuse(language, [host], text);
    return claims(host, fc.tuple(trappedText, trappedText, trappedText), (texts) => {
      const [first, middle, last] = texts.map((text) =>
        isExcused(text) && !unlessRefused(() => paste(language, host, text)) ? '' : text,
      );
      const add = (marked, text, ...wholes) =>
        bounded([text, ...wholes].some(isExcused), [marked, text], () =>
          paste(language, marked, text),
        );
      const begun = add(host, first);
      const cursor = begun.indexOf('¦');
      const ended = add(begun, last, first, first + last).replace('¦', '');
      const parted = `${ended.slice(0, cursor)}¦${ended.slice(cursor)}`;
      const value = first + middle + last;
      return {
        literal: add(parted, middle, value, first, first ? '' : last)
          .replace('¦', '')
          .replace(unwrap, ''),
        value: hostValue.replace('¦', () => value),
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
  const { formOf, styles } = dialectOf(language);
  if (formOf(styles[0].quote).isFixed) return [];
  const literals = fc.oneof(...specimens[language].typed.map(typedLiteral));
  const choices = fc.tuple(literals, fc.constantFrom(...stylesOf(language)));
  return claims('convert', choices, ([source, style]) => {
    const value = transform('unescape', source, { language });
    // A literal of bytes stays one, and so stays ASCII.
    const isExcused =
      mayRefuse(language, keysOf(style), value, source.startsWith('b')) ||
      specimens[language].malformed?.test(source);
    const convert = () => transform('convertLiteral', source, { language, ...style });
    return { literal: bounded(isExcused, [source, style], convert), value, from: source };
  });
}

function joined(language) {
  const { concatenation = '+', joinsNeighbours } = dialectOf(language);
  if (/^(?:json|yaml|toml|shellscript|rust|scss)$/.test(language)) return [];
  if (!concatenation && !joinsNeighbours) return [];
  const operator = /^(?:c|cpp|objective-c)$/.test(language) ? '' : concatenation;
  const operand = fc.tuple(trappedText, fc.constantFrom(...stylesOf(language)));
  return claims('join', fc.array(operand, { minLength: 2, maxLength: 3 }), (operands) => {
    const source = operands
      .map(([text, style]) => escaped(language, text, style))
      .join(` ${operator} `);
    const literal = bounded(false, source, () =>
      transform('joinConcatenation', source, { language }),
    );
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

/** Fails on any refusal that the specimens do not allow. */
export function claimsOf(language) {
  return Object.entries(PROOFS).flatMap(([proof, make]) =>
    make(language).map((claim) => ({ proof, ...claim })),
  );
}
