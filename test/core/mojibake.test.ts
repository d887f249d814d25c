import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readProse } from '../../scripts/corpus/read';
import { fix, scan, transform, TransformError } from '../../src/core';
import { findMojibake } from '../../src/core/charsets/mojibake/find';
import { pack, unpack } from '../../src/core/charsets/plausibility/packed-numbers';
import { repairMojibake } from '../../src/core/transforms/cleaning/repair-mojibake';
import { DAMAGES, utf8As } from '../bench/garble';
import cases from '../cases/mojibake.json';
import { awkwardText, brokenText, forAll } from './properties';

const western = utf8As('windows-1252');
const repair = (text, options?) => transform('repairMojibake', text, options);
const alternativesOf = (text) => repairMojibake.alternatives(text, { language: '', locale: 'en' });
const summaryOf = (text) =>
  scan(text).map(({ start, end, replacement, safe }) => [
    text.slice(start, end),
    replacement,
    safe,
  ]);

const SENTENCES = [
  'L’été dernier, nous étions à Orléans.',
  'Größere Änderungen müssen geprüft werden.',
  'Příliš žluťoučký kůň úpěl ďábelské ódy.',
  'Вчера вечером шёл сильный дождь.',
  'Η θάλασσα ήταν ήρεμη όλη τη μέρα.',
  'Hôm nay trời đẹp và chúng tôi đi dạo.',
  'הספר מונח על השולחן',
  '今日は天気がいいので散歩します。',
  'आज मौसम बहुत अच्छा है',
  'Número de teléfono y dirección',
  'Done — see you at the café 🎉',
];

/** Pieces of garbled text in any order, which few real texts would be. */
const rubble = fc.string({
  unit: fc.constantFrom(
    ...'ÃÂâãðÐÑí€™œŸ©ƒ‚¬¸½├│√Ă浣縺ﾃ ?"\n\u0081\u0092\u00a0\ufffdae',
    'Ã©',
    'â€',
  ),
  maxLength: 30,
  size: 'max',
});
const anyText = fc.oneof(brokenText, rubble);

describe('a finding of mojibake', () => {
  it('covers only the garbled words', () => {
    assert.deepEqual(summaryOf('a naïve cafÃ©, and one more: Ã¼ber'), [
      ['cafÃ©', 'café', true],
      ['Ã¼ber', 'über', true],
    ]);
  });

  for (const [text, message] of [
    ['cafÃ©', '"cafÃ©" looks like "café": UTF-8 read as Windows-1252'],
    ['cafÃƒÂ©', '"cafÃƒÂ©" looks like "café": UTF-8 read as Windows-1252, twice'],
    ['itâ\x80\x99s', '"itâ\\u0080\\u0099s" looks like "it’s": UTF-8 read as Latin-1'],
    ['ï»¿', '"ï»¿" looks like a byte-order mark: UTF-8 read as Windows-1252'],
    ['Ìîñêâà', '"Ìîñêâà" looks like "Москва": Windows-1251 read as Windows-1252'],
    [
      'caf√É¬©',
      '"caf√É¬©" looks like "café": UTF-8 read as Windows-1252, then UTF-8 read as Mac Roman',
    ],
  ]) {
    it(`says ${message}`, () => assert.equal(scan(text)[0].message, message));
  }

  it('leaves U+FFFD for a lost byte, and is not safe', () => {
    assert.deepEqual(summaryOf('cafÃ©, fineâ€\ufffd'), [
      ['cafÃ©', 'café', false],
      ['fineâ€\ufffd', 'fine\ufffd', false],
    ]);
    assert.deepEqual(summaryOf('seï¿½or'), [['seï¿½or', 'se\ufffdor', false]]);
  });

  it('has its exact place in a long line', () => {
    const line = `${'déjà vu, '.repeat(700)}cafÃ©, ${'déjà vu, '.repeat(700)}`;
    assert.deepEqual(summaryOf(line), [['cafÃ©', 'café', true]]);
  });

  it('never splits a sequence where a long line is cut into pieces', () => {
    const line = SENTENCES.join(' ').repeat(40);
    assert.equal(fix(western(line)), line);
    assert.equal(fix(western(western(line))), line);
  });

  it('nor where the line has no ASCII to cut at', () => {
    const line = '今日は天気がいい'.repeat(3000);
    assert.equal(repair(western(line)), line);
    assert.equal(repair(western(western(line))), line);
  });
});

describe('clean text', () => {
  it('raises no alarm in the cases that Repair Mojibake leaves alone', () => {
    const lines = cases.filter((row) => row.id && !row.options && row.input === row.expected);
    assert.ok(lines.length > 50);
    assert.deepEqual(
      lines.map(({ input }) => input).filter((line) => findMojibake(line).length > 0),
      [],
    );
  });

  it('raises none in prose of over a hundred languages, also in capitals', () => {
    // One of the declarations has control characters for apostrophes.
    const lines = [...readProse('tuning').values()].flat().filter((line) => !line.includes('\x92'));
    const both = lines.flatMap((line) => [line, line.toUpperCase()]);
    assert.deepEqual(
      both.filter((line) => findMojibake(line).length > 0),
      [],
    );
  });

  it('raises none for a letter in quotes of any language', () => {
    const letters = Array.from({ length: 0x3a0 }, (_, i) => String.fromCharCode(0xc0 + i));
    for (const [open, close] of ['„“', '“”', '””', '«»', '»«', '‘’', '‚‘', '‹›'])
      for (const letter of letters.filter((each) => /\p{L}/u.test(each)))
        for (const line of [
          `The ${open}${letter}${close} is gone`,
          `Буква ${open}${letter}${close}.`,
        ])
          assert.deepEqual(findMojibake(line), [], line);
  });

  it('stays as it is, however its words are mixed', () => {
    const words = SENTENCES.flatMap((sentence) => sentence.split(' '));
    forAll(fc.array(fc.constantFrom(...words)), (chosen) => {
      const line = chosen.join(' ');
      assert.deepEqual(findMojibake(line), []);
      assert.equal(repair(line), line);
    });
  });
});

describe('garbled sentences come back', () => {
  for (const { name, garble } of DAMAGES) {
    it(name, () => {
      const fitting = SENTENCES.filter((sentence) => garble(sentence) !== undefined);
      assert.ok(fitting.length > 0);
      for (const sentence of fitting) {
        assert.equal(repair(garble(sentence)), sentence);
        if (!/GBK|JIS/.test(name)) assert.equal(fix(garble(sentence)), sentence);
      }
    });
  }

  it('with another number of layers in each', () => {
    const part = fc.tuple(fc.constantFrom(...SENTENCES), fc.integer({ min: 0, max: 3 }));
    const layered = (text, layers) => (layers === 0 ? text : layered(western(text), layers - 1));
    // A sentence beside its own repair would be left as an example.
    const distinct = fc.uniqueArray(part, { maxLength: 4, selector: ([sentence]) => sentence });
    forAll(distinct, (parts) => {
      const garbled = parts.map(([sentence, layers]) => layered(sentence, layers)).join(' ');
      assert.equal(fix(garbled), parts.map(([sentence]) => sentence).join(' '));
    });
  });
});

describe('on any text', () => {
  it('findings are in order, inside the line, and change something', () => {
    forAll(anyText, (text) => {
      let done = 0;
      for (const { start, end, text: repair } of findMojibake(text)) {
        assert.ok(done <= start && start < end && end <= text.length);
        assert.notEqual(repair, text.slice(start, end));
        done = end;
      }
    });
  });

  it('fixing twice is the same as fixing once', () => {
    forAll(anyText, (text) => assert.equal(fix(fix(text)), fix(text)));
  });

  it('a safe repair writes no U+FFFD of its own', () => {
    forAll(anyText, (text) => {
      for (const { text: repair, certain } of findMojibake(text.replaceAll('\ufffd', '')))
        assert.ok(!certain || !repair.includes('\ufffd'));
    });
  });

  it('a repair keeps the line breaks', () => {
    const breaksOf = (text) => text.replace(/[^\r\n]/g, '');
    forAll(anyText, (text) => assert.equal(breaksOf(repair(text)), breaksOf(text)));
  });

  it('naming both encodings undoes the mistake exactly', () => {
    const pages = fc.constantFrom('windows-1252', 'windows-1251', 'latin1', 'cp437', 'koi8-r');
    forAll(awkwardText, pages, (text, readAs) =>
      assert.equal(repair(utf8As(readAs)(text), { actual: 'utf-8', readAs }), text),
    );
  });
});

describe('Repair Mojibake', () => {
  it('says why named encodings do not fit, and where', () => {
    assert.throws(
      () => repair('un café noir', { actual: 'utf-8', readAs: 'windows-1252' }),
      (error) =>
        error instanceof TransformError &&
        error.offset === 6 &&
        error.message.startsWith('This text is not UTF-8 read as Windows-1252.'),
    );
  });

  it('lists plausible readings, the one that it would choose first', () => {
    const garbled = utf8As('windows-1250')('Mål');
    const results = alternativesOf(garbled).map(({ options }) => repair(garbled, options));
    assert.equal(results[0], repair(garbled));
    assert.deepEqual(results.toSorted(), ['Mál', 'Mål']);
  });

  it('has nothing to ask where one reading is clear, or the text is clean', () => {
    assert.deepEqual(alternativesOf('un cafÃ©'), [
      { label: 'UTF-8 read as Windows-1252', options: {} },
    ]);
    assert.deepEqual(alternativesOf('un café'), []);
  });

  it('suits garbled text only', () => {
    assert.ok(['un cafÃ©', 'clean\n浣犲ソ涓栫晫'].every(repairMojibake.suits));
    assert.ok(!['', 'plain', ...SENTENCES].some(repairMojibake.suits));
  });
});

describe("the model's packed numbers", () => {
  it('unpack to themselves', () => {
    forAll(fc.array(fc.nat()), (numbers) => assert.deepEqual([...unpack(pack(numbers))], numbers));
  });
});
