import assert from 'node:assert/strict';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { decode, encode, findEncoding } from '../../src/core/charsets/code-pages';
import { declaredEncoding } from '../../src/core/charsets/declared-encoding';
import { detectEncoding } from '../../src/core/charsets/detect-encoding';
import { forAll } from './properties';

const FRENCH = 'L’été dernier, nous étions à Orléans, près de la forêt où naît la rivière.';
const GERMAN = 'Größere Änderungen müssen geprüft werden, bevor sie gültig sind.';
const CZECH = 'Příliš žluťoučký kůň úpěl ďábelské ódy a všichni se mu smáli.';
const RUSSIAN = 'Вчера вечером шёл сильный дождь, и Юля осталась дома.';
const JAPANESE = '今日は天気がいいので、公園まで散歩します。';
const CHINESE = '今天天气很好，我们去公园散步。';

const idsOf = (bytes, hints?) =>
  detectEncoding(bytes, hints).candidates.map(({ encoding }) => encoding.id);
const join = (...parts) => Buffer.concat(parts.map(([text, id]) => iconv.encode(text, id)));

describe('the detector of encodings', () => {
  for (const [text, ...ids] of [
    [FRENCH, 'utf8', 'windows1252', 'macroman'],
    [GERMAN, 'windows1252', 'cp850'],
    [CZECH, 'windows1250', 'iso88592', 'cp852'],
    [RUSSIAN, 'windows1251', 'koi8r', 'cp866', 'iso88595'],
    ['Η θάλασσα ήταν ήρεμη όλη τη μέρα.', 'windows1253'],
    ['Değişiklikler kaydedilmedi, lütfen yeniden çalıştırın.', 'windows1254'],
    ['Það er gott að þýða þetta.', 'windows1252'],
    ['Nepavyko įrašyti failo į šį aplanką.', 'windows1257'],
    ['הספר מונח על השולחן', 'windows1255'],
    ['ไม่สามารถเปิดแฟ้มได้', 'windows874'],
    [JAPANESE, 'shiftjis', 'eucjp'],
    [CHINESE, 'gbk'],
    [`${CHINESE} 😀`, 'gb18030'],
    ['今天天氣很好，我們去公園散步。', 'cp950'],
    ['오늘은 날씨가 좋아서 산책을 합니다.', 'euckr'],
  ])
    for (const id of ids)
      it(`is sure of ${text.slice(0, 12)} in ${id}`, () => {
        const { candidates, isSure } = detectEncoding(iconv.encode(text, id));
        assert.deepEqual(
          [candidates[0].encoding.id, candidates[0].sample, isSure],
          [id, text, true],
        );
      });

  it('takes ASCII for UTF-8, and has no candidate for binary data', () => {
    assert.deepEqual(idsOf(Buffer.from('plain')), ['utf8']);
    assert.deepEqual(idsOf(Buffer.of(0x89, 0x50, 0, 0, 0, 1, 2, 0xff)), []);
  });

  it('is not sure of one letter, and shows each reading', () => {
    const { candidates, isSure } = detectEncoding(Buffer.of(0x78, 0x3d, 0xe8));
    assert.equal(isSure, false);
    assert.ok(['x=è', 'x=и'].every((text) => candidates.some(({ sample }) => sample === text)));
  });

  it('follows a declaration or the neighbours where the bytes say little, but not against them', () => {
    const [short, central] = [Buffer.of(0x78, 0x3d, 0xe8), findEncoding('windows-1250')];
    assert.equal(idsOf(short, { declared: central })[0], 'windows1250');
    assert.equal(idsOf(short, { neighbours: Array(20).fill(central) })[0], 'windows1250');
    assert.equal(idsOf(iconv.encode(RUSSIAN, 'koi8r'), { declared: central })[0], 'koi8r');
  });

  it('reads a declaration', () => {
    for (const line of ['<?xml version="1.0" encoding="KOI8-R"?>', '# -*- coding: koi8-r -*-'])
      assert.equal(declaredEncoding(Buffer.from(line)).id, 'koi8r');
    assert.equal(declaredEncoding(Buffer.from('<meta charset="utf-16">')), undefined);
  });

  it('heeds a byte that comes only at the end of a large file', () => {
    const text = `${'Это было давно, и все забыли.\n'.repeat(9000)}Її немає в місті.`;
    assert.equal(idsOf(iconv.encode(text, 'koi8u'))[0], 'koi8u');
  });

  it('is not sure of a file with a line of UTF-8, however far down', () => {
    for (const [text, id] of [
      [FRENCH, 'windows1252'],
      [RUSSIAN, 'windows1251'],
      [CHINESE, 'gbk'],
    ]) {
      const { isSure, isMixed } = detectEncoding(
        join([`${text}\n`.repeat(500), id], [text, 'utf8']),
      );
      assert.deepEqual([isSure, isMixed], [false, true], id);
    }
  });

  it('is not sure where a character has two spellings and the file has the other', () => {
    const bytes = Buffer.concat([
      iconv.encode(JAPANESE.repeat(3), 'shiftjis'),
      Buffer.of(0x87, 0x90),
    ]);
    assert.deepEqual([idsOf(bytes)[0], detectEncoding(bytes).isSure], ['shiftjis', false]);
  });

  it('offers only what any bytes are valid in, and is sure only of what converts back', () => {
    const byte = fc.oneof(
      fc.integer({ min: 0x20, max: 0xff }),
      fc.constantFrom(10, 32, 0xb0, 0xe0),
    );
    forAll(fc.array(byte, { maxLength: 40 }), (numbers) => {
      const bytes = Uint8Array.from(numbers);
      const { candidates, isSure } = detectEncoding(bytes);
      const texts = candidates.map(({ encoding }) => decode(bytes, encoding));
      if (isSure) assert.deepEqual([...encode(texts[0], candidates[0].encoding)], numbers);
    });
  });
});

describe('a table of letters', () => {
  it('is not sure in any encoding', () => {
    const keymap = [...'αβγδεζηθικλμνξοπρστυφχψω'].map((letter, i) => `key ${i}\t" ${letter}`);
    assert.equal(detectEncoding(iconv.encode(keymap.join('\n'), 'iso88597')).isSure, false);
  });
});
