import assert from 'node:assert/strict';
import { domainToASCII } from 'node:url';
import fc from 'fast-check';
import { transform } from '../../../src/core';
import { findTransform } from '../../../src/core/catalog';
import { madeVisible } from '../../../src/core/text/visible';
import { MOST_LAYERS } from '../../../src/core/transforms/codecs/layers/peel';
import { readingsAt } from '../../../src/core/transforms/codecs/readings';
import { checkOptions, runTransform } from '../../../src/core/transforms/run';
import { awkwardText, brokenText, forAll } from '../properties';
import { ENCODERS } from './encoders';

const SENTENCES = [
  'She said "yes" & left at 5, didn\'t she?',
  'Die Straße nach Köln ist seit März gesperrt, und die Umleitung führt über drei Dörfer.',
  'Сегодня магазин закрыт на учёт.',
  '今日は雨が降っています。',
];

function notesOf(id, text, options = {}) {
  const notes = [];
  const found = findTransform(id);
  runTransform(found, text, checkOptions(found, options), { tell: (note) => notes.push(note) });
  return notes;
}

describe('Decode Anything', () => {
  it('gets a sentence back through any three layers', () => {
    const layers = fc.array(fc.constantFrom(...Object.keys(ENCODERS)), {
      minLength: 1,
      maxLength: 3,
    });
    forAll(fc.constantFrom(...SENTENCES), layers, (sentence, names) => {
      assert.equal(
        transform(
          'decode',
          names.reduce((text, name) => ENCODERS[name](text), sentence),
        ),
        sentence,
      );
    });
  });

  it('tells which layers it peeled, the outermost first', () => {
    assert.deepEqual(notesOf('decode', 'Y2Fmw6kgYXUgbGFpdA%3D%3D'), ['Decoded URL → Base64.']);
    assert.deepEqual(notesOf('decode', 'eyJhbGciOiJub25lIn0.e30.'), [
      'Decoded JWT.',
      'The signature is not checked.',
    ]);
    assert.deepEqual(notesOf('decode', 'plain'), ['The text is not evidently encoded.']);
  });

  it('stops at its limit, and says so', () => {
    const deep = `ab%${'25'.repeat(MOST_LAYERS)}20cd`;
    assert.equal(transform('decode', deep, { layers: 1000 }), 'ab%20cd');
    assert.equal(notesOf('decode', deep).at(-1), 'More layers remain.');
  });

  it('never refuses, whatever is under a layer', () => {
    forAll(awkwardText, fc.constantFrom(...Object.values(ENCODERS)), (text, encode) => {
      assert.ok(transform('decode', encode(`${text}.`)).isWellFormed());
    });
  });
});

describe('MIME headers and Punycode', () => {
  it('reads any text in encoded words', () => {
    forAll(awkwardText, fc.constantFrom(ENCODERS.mimeB, ENCODERS.mimeQ), (text, encode) => {
      assert.equal(transform('decodeMimeHeader', encode(`${text}.`)), `${text}.`);
    });
  });

  it("writes a host name as Node's URL parser does, and reads it back", () => {
    const label = fc.string({
      unit: fc.constantFrom(...'abZéÜßςΣжЖ木ﬁＡ😀'),
      minLength: 1,
      maxLength: 8,
    });
    forAll(fc.array(label, { minLength: 1, maxLength: 3 }), (labels) => {
      const host = labels.join('.').replace(/(?<![^.])[abZ]+(?![^.])/g, 'a');
      const encoded = transform('encodePunycode', host);
      assert.equal(encoded, domainToASCII(host));
      assert.equal(transform('encodePunycode', transform('decodePunycode', encoded)), encoded);
    });
  });

  it('says what it left as typed', () => {
    assert.match(notesOf('decodeMimeHeader', '=?x-none?Q?a?=')[0], /"x-none" is unknown/);
    assert.match(notesOf('decodePunycode', 'xn--example-')[0], /not valid Punycode/);
  });
});

describe('what the hover reads', () => {
  function read(marked, language = 'plaintext', ends = {}) {
    const text = marked.replace('‸', '');
    const excerpt = {
      text,
      language,
      offset: marked.indexOf('‸'),
      isFromStart: true,
      isToEnd: true,
      ...ends,
    };
    return readingsAt(excerpt).map((reading) => [
      text.slice(reading.start, reading.end),
      reading.text,
    ]);
  }

  it('takes a token of a URL before the URL', () => {
    const url = 'https://a.example/SGVsbG8gd29ybGQ/?q=a%20b';
    assert.deepEqual(read(`(${url.replace('SGV', 'S‸GV')})`), [['SGVsbG8gd29ybGQ', 'Hello world']]);
    assert.deepEqual(read(`(‸${url})`), [[url, url.replace('%20', ' ')]]);
  });

  it('takes the encoded words of a header together', () => {
    const words = '=?utf-8?Q?caf=C3?= =?utf-8?Q?=A9?=';
    assert.deepEqual(read(`Subject: ‸${words} x`), [[words, 'café']]);
  });

  it('gives both a token and the literal around it', () => {
    assert.deepEqual(read('f("‸one%20two\\n")', 'c'), [
      ['one%20two', 'one two'],
      ['"one%20two\\n"', 'one%20two\n'],
    ]);
  });

  it("tells an attribute's references once", () => {
    assert.deepEqual(read('<a b="‸x&amp;y">', 'html'), [['"x&amp;y"', 'x&y']]);
  });

  it('leaves a token that the excerpt cuts off', () => {
    assert.deepEqual(read('‸one%20two', 'c', { isToEnd: false }), []);
    assert.deepEqual(read('‸one%20two', 'c', { isFromStart: false }), []);
  });

  it('finds a block of lines in an excerpt that starts inside another', () => {
    assert.deepEqual(read('end"""\n\nx = """a\n‸\\tb"""', 'python', { isFromStart: false }), [
      ['"""a\n\\tb"""', 'a\n\tb'],
    ]);
  });

  it('gives spans in the text, whatever that is', () => {
    forAll(
      brokenText,
      brokenText,
      fc.constantFrom('python', 'yaml', 'html', 'unheard-of'),
      (before, after, language) => {
        for (const [source] of read(`${before}‸${after}`, language)) assert.notEqual(source, '');
      },
    );
  });

  it('shows what is invisible, but not the joiners of an emoji', () => {
    assert.equal(
      madeVisible('a\u200b\0\xa0\r\n\n👩\u200d🚀\n'),
      'a⟨U+200B⟩⟨U+0000⟩⟨U+00A0⟩␍\n⏎\n👩\u200d🚀⏎',
    );
  });
});
