import assert from 'node:assert/strict';
import fc from 'fast-check';
import { garble } from '../../scripts/corpus/garble';
import { fix, scan, transform } from '../../src/core';
import { repairMojibake } from '../../src/core/transforms/cleaning/repair-mojibake';
import { MIX_UPS, utf8As } from '../bench/garble';
import { forAll } from './properties';

const TEXTS = {
  'Windows-1252 CP437 CP850 MacRoman': 'Die Größe der Datei überschreitet das zulässige Maß.',
  'Windows-1250 ISO-8859-2 CP852':
    'Nie można otworzyć ścieżki, proszę spróbować później jeszcze raz.',
  'Windows-1251 KOI8-R KOI8-U CP866 ISO-8859-5':
    'Вчера вечером шёл сильный дождь, и Юля осталась дома.',
  'Windows-1253 ISO-8859-7': 'Άνοιξε το παράθυρο, η θάλασσα ήταν ήρεμη όλη τη μέρα.',
  'Windows-1254': 'Değişiklikler kaydedilmedi, lütfen yeniden çalıştırın.',
  'Windows-1257 ISO-8859-13 ISO-8859-4': 'Nepavyko įrašyti failo į šį aplanką, bandykite vėliau.',
  'Windows-1255': 'הספר מונח על השולחן',
  'Windows-1256 ISO-8859-6': 'لا يمكن فتح الملف في الوقت الحالي',
  'Windows-874': 'ไม่สามารถเปิดแฟ้มได้',
  'GBK UTF-8': '无法打开文件，请检查路径是否正确',
  Big5: '今天天氣很好，我們去公園散步。',
  'Shift_JIS EUC-JP': '今日は天気がいいので、公園まで散歩します。',
  'EUC-KR': '오늘은 날씨가 좋아서 산책을 합니다.',
};
const textIn = (encoding) =>
  Object.entries(TEXTS).find(([names]) => names.split(' ').includes(encoding))[1];
const ENCODINGS = Object.keys(TEXTS).flatMap((names) => names.split(' '));

const western = utf8As('windows-1252');
const repair = (text, options?) => transform('repairMojibake', text, options);
const choicesFor = (text) =>
  repairMojibake
    .alternatives(text, { language: '', locale: 'en' })
    .map(({ options }) => repair(text, options));

describe('a mix-up of legacy encodings', () => {
  for (const [actual, readAs] of MIX_UPS) {
    const garbled = garble(textIn(actual), actual, readAs);
    if (garbled.includes('\ufffd')) continue;
    it(`is undone: ${actual} read as ${readAs}`, () =>
      assert.equal(repair(garbled), textIn(actual)));
  }

  it('is named in its finding', () => {
    assert.deepEqual(
      scan('// ÐÏÉÓË ÆÁÊÌÁ ÎÁ ÄÉÓËÅ').map(({ message }) => message),
      ['"ÐÏÉÓË ÆÁÊÌÁ ÎÁ ÄÉÓËÅ" looks like "поиск файла на диске": KOI8-R read as Windows-1252'],
    );
  });

  it('is found in a short line when its neighbours vouch for it', () => {
    const [long, short] = ['Deðiþiklikler kaydedilmedi, yeniden çalýþtýrýn.', 'Dosya adý'];
    assert.deepEqual(scan(short), []);
    assert.equal(scan(`${long}\n${short}`).at(-1).replacement, 'adı');
  });

  it('is not taken for the cause where the line is UTF-8 read as Western', () => {
    for (const text of [
      'Aka jakhu uñjawi',
      'Smutti ifuyla ɣer tqecwalt',
      'Posicio\u0301n del cursor',
    ])
      assert.equal(fix(garble(text, 'UTF-8', 'Windows-1252')), text);
  });

  it('leaves a doubtful line of UTF-8 to its neighbours', () => {
    const texts = ['%.1f с', 'Длительность записи'];
    const [short, long] = texts.map((text) => garble(text, 'UTF-8', 'Windows-1252'));
    assert.equal(fix(short), short);
    assert.equal(fix(`${long}\n${short}`), `${texts[1]}\n${texts[0]}`);
  });

  it('keeps a no-break space that may be a letter, but not in code', () => {
    assert.equal(fix('Quem est\u00a0 aqui'), 'Quem est\u00a0 aqui');
    assert.equal(fix('Quem est\u00a0 aqui', { language: 'ruby' }), 'Quem est  aqui');
  });

  it('is left whole where a fix would reach only a part of it', () => {
    const garbled = garble('Viditelné na všech plochách', 'Windows-1250', 'ISO-8859-7');
    assert.equal(fix(garbled), garbled);
  });

  it('is seen in one Cyrillic word, and not in lists of vowels, rules, or dots that stand for spaces', () => {
    assert.equal(scan('Åôåêàò')[0].replacement, 'Ефекат');
    assert.deepEqual(scan('áéíóú äöüÄÖÜ\néèêëàâ\nàèìòù\néàèùâê'), []);
    assert.deepEqual(scan('ëéèêïîäàâöüû\nàáâ ãäå\n––––––––\nøøøøøøøø\n«»«»«»«»«»'), []);
    assert.deepEqual(scan('Rarlg·-·argh,·a·raul-rarlg!'), []);
  });

  it('is undone in a long line without spaces, wherever its opening is cut', () => {
    for (const lead of ['', 'a', '的'])
      for (const [actual, readAs] of [
        ['GBK', 'Windows-1252'],
        ['Big5', 'CP437'],
      ]) {
        const text = lead + '今天的天空很美，我和他去山上看日出。'.repeat(20);
        assert.equal(repair(garble(text, actual, readAs)), text);
      }
  });

  it('has its close readings offered, and so has a line that may be clean', () => {
    assert.deepEqual(choicesFor('Zaèetek').slice(0, 1), [repair('Zaèetek')]);
    assert.ok(choicesFor('Zaèetek').includes('Začetek'));
    assert.ok(choicesFor('Ôàéë').includes('Файл'));
  });
});

describe('fix', () => {
  it('repairs a line wholly or leaves it, whichever two encodings garbled it', () => {
    for (const actual of ENCODINGS)
      for (const readAs of [...ENCODINGS, 'Latin1']) {
        const garbled = garble(textIn(actual), actual, readAs);
        assert.ok([garbled, textIn(actual)].includes(fix(garbled)), `${actual} read as ${readAs}`);
      }
  }).timeout(60_000);

  it('says why it withholds a fix in or near garbled text', () => {
    const reasonOf = (text) => scan(text)[0].reason;
    assert.equal(reasonOf('Est\u00a0 bien'), 'the line may be garbled');
    assert.equal(reasonOf('un cafÃ©\nÐÏÉÓË ÆÁÊÌÁ ÎÁ ÄÉÓËÅ'), 'a line nearby would stay garbled');
  });
});

describe('Repair Mojibake', () => {
  it('invents nothing where text is cut off inside a character', () => {
    for (const text of [
      '今天天气很好，我们去公园',
      'Вчера вечером шёл дождь',
      'Größere Änderungen müssen',
    ])
      for (let length = 12; length < Buffer.byteLength(text); length++) {
        const whole = Buffer.from(text).subarray(0, length).toString();
        const garbled = western(text).slice(0, length);
        const asTyped = whole.replace('\ufffd', garbled.at(-1));
        assert.ok([whole, asTyped].includes(repair(garbled)), garbled);
      }
  });

  it('gives escaped text the value that it gives the plain text', () => {
    const escaped = (text) =>
      JSON.stringify(text).replace(
        /[^\0-\x7f]/g,
        (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
      );
    const words = fc.array(
      fc.constantFrom('café', 'it’s', '"', '\\', 'Москва', '😂', 'u00e9', '&'),
      { minLength: 1 },
    );
    forAll(words, (chosen) => {
      const text = chosen.join(' ');
      assert.equal(repair(escaped(utf8As('latin1')(text))), escaped(text));
    });
  });

  it('keeps the plain ASCII of any rubble of escapes', () => {
    const unit = fc.constantFrom(
      '\\u00c3',
      '\\u00a9',
      '\\',
      '&Atilde;',
      '&#169;',
      '&#xD800;',
      '\\ud83d',
      'A\u0303',
      '©',
      '&',
      '<',
      '"',
    );
    const marksOf = (text) => text.replace(/[^<"]/g, '');
    forAll(fc.string({ unit, maxLength: 12 }), (text) =>
      assert.equal(marksOf(repair(text)), marksOf(text)),
    );
  });
});

describe('a character that the encoding cannot store', () => {
  it('is said to become what it really does', () => {
    const messageOf = (text) => scan(text, { encoding: 'shift_jis' })[0].message;
    assert.match(messageOf('¥100'), /saving turns it into "\\"\.$/);
    assert.match(messageOf('café'), /saving turns it into "\?"\.$/);
  });
});
