import assert from 'node:assert/strict';
import fc from 'fast-check';
import { transform, TransformError } from '../../../src/core';
import { codecs } from '../../../src/core/transforms/codecs';
import { brokenText, forAll } from '../properties';

/** Text that is nearly, or already, in one of the encodings. */
const FRAGMENTS = `U+ U+0041 0x \\x % %C3 %A9 = =C3 =A9 =81 & &# &#x amp ; _ _x 0020 D800 0011 FF C3 4 aGk / +`;
const nearlyEncoded = fc.string({
  unit: fc.constantFrom(...FRAGMENTS.split(' '), ' ', '\n', '\r\n', '\r', 'é', '\ud800'),
  maxLength: 12,
});
const anyText = fc.oneof(
  brokenText,
  nearlyEncoded,
  brokenText.map((text) => text.repeat(5)),
);
const anyEncoding = fc.constantFrom(
  ...['utf-8', 'utf-8', 'utf8bom', 'utf-16', 'utf-16be', 'utf-32', 'latin1', 'sjis', 'gb18030'],
);

function attempt(id, text, options) {
  try {
    return transform(id, text, options);
  } catch (error) {
    assert.ok(error instanceof TransformError, error);
    assert.ok(error.offset === undefined || (error.offset >= 0 && error.offset < text.length));
    return undefined;
  }
}

describe('the encodings', () => {
  // These have no inverse that holds for every text, and tests of their own.
  const paired = codecs.filter(({ id }) => !/^decode$|MimeHeader|Punycode/.test(id));
  for (let i = 0; i < paired.length; i += 2) {
    const [encoder, decoder] = paired.slice(i, i + 2);
    const optionsFor = (encoding) => (decoder.options ? { encoding } : {});

    it(`${decoder.id} undoes ${encoder.id}`, () => {
      forAll(anyText, anyEncoding, (text, encoding) => {
        const encoded = attempt(encoder.id, text, optionsFor(encoding));
        if (encoded === undefined) assert.ok(!text.isWellFormed() || /latin1|sjis/.test(encoding));
        else assert.equal(transform(decoder.id, encoded, optionsFor(encoding)), text);
      });
    });

    it(`${decoder.id} reads or refuses anything, and invents no U+FFFD`, () => {
      forAll(anyText, anyEncoding, (text, encoding) => {
        const decoded = attempt(decoder.id, text, optionsFor(encoding));
        assert.ok(text.includes('\ufffd') || !decoded?.includes('\ufffd'));
        assert.equal(typeof decoder.suits(text), 'boolean');
      });
    });

    it(`${decoder.id} alone suits what ${encoder.id} writes`, () => {
      const encoded = transform(encoder.id, 'Grüße & more');
      const suiting = codecs.filter(({ suits }) => suits?.(encoded));
      assert.deepEqual(suiting, [decoder]);
    });
  }

  it('suit no ordinary text', () => {
    for (const text of [
      'getElementById',
      'password',
      'x=10; 100%',
      'R&D',
      'a bad cafe',
      'my_x_y',
    ]) {
      assert.deepEqual(
        codecs.filter(({ suits }) => suits?.(text)),
        [],
        text,
      );
    }
  });

  it('keep quoted-printable lines within 76 printable characters', () => {
    forAll(anyText, (text) => {
      const encoded = transform('encodeQuotedPrintable', text.toWellFormed());
      for (const line of encoded.split(/\r?\n/)) assert.match(line, /^(?:[\t -~]{0,75}[!-~])?$/);
    });
  });

  for (const [id, text, options, offset, message] of [
    ['toBytes', 'a月', { encoding: '1252' }, 1, /Windows-1252 cannot hold U\+6708 .* position 2/],
    ['toBytes', 'a\ud800', { encoding: 'utf-16' }, 1, /U\+D800 LONE SURROGATE, at position 2/],
    ['fromBytes', ' 0x41, 0xC3, 0x28', {}, 7, /Byte 2, 0xC3, is not valid in UTF-8/],
    ['fromBytes', '4142FF', {}, 4, /Byte 3, 0xFF/],
    ['fromBytes', '41 4g', {}, 3, /"4" has an odd number/],
    ['decodeBase64', 'YWJj\n/9j/', {}, 5, /binary data.* Byte 4, 0xFF/],
    ['decodeBase64', 'aGk=\na*k=', {}, 6, /"\*" is not a Base64 character/],
    ['decodeQuotedPrintable', 'é=41=\n=E9=81', {}, 9, /0x81, at position 10, .* or Windows-1252/],
    ['fromCodePoints', 'a U+110000', {}, 2, /"U\+110000" is past/],
  ]) {
    it(`${id} says what is wrong with ${JSON.stringify(text)}, and where`, () => {
      assert.throws(() => transform(id, text, options), { offset, message });
    });
  }
});
