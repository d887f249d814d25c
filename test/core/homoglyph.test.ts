// stringsmith-ignore-file: these words mix scripts on purpose.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { fix, scan } from '../../src/core';
import { TWINS } from '../../src/core/checks/rules/judging/confusables.generated';
import { oneRule } from './one-rule';
import { forAll } from './properties';

const { findingsIn, repaired } = oneRule('homoglyph');

/** Each stranger is an escape, since no reader could tell it from its twin. */
const REPAIRS = {
  'Cyrillic in Latin': [
    ['p\u0430ssword', 'password'],
    ['\u0440\u0430\u0443\u0440\u0430l.com', 'paypal.com'],
    ['let nam\u0435 = my\u0421lass', 'let name = myClass'],
    ['\u0456f (user_\u0441ount)', 'if (user_count)'],
    ['MAX_S\u0406ZE', 'MAX_SIZE'],
    ['\u0456Phone, get\u0425', 'iPhone, getX'],
    ['Citro\u0451n', 'Citroën'],
    ['файл \u0441onfig', 'файл config'],
  ],
  'Latin in Cyrillic': [
    ['Открыть \x63траниц\x79', 'Открыть страницу'],
    ['н\x61 дом\x65', 'на доме'],
    ['РАЗМ\x45Р', 'РАЗМЕР'],
    ['файлы\x43писок', 'файлыСписок'],
    ['ещ\xeb', 'ещё'],
    ['\x49нші дні', 'Інші дні'],
  ],
  'Greek and others': [
    ['g\u03bf\u03bfgle \u039dame', 'google Name'],
    ['p\u03b1ssword', 'password'],
    ['\x41ναστολή στ\x6f', 'Αναστολή στο'],
    ['\x54ο αρχείο', 'Το αρχείο'],
    ['сл\u03bfво', 'слово'],
    ['g\u0585ogle \u13aapple passw\u05e1rd', 'google Apple password'],
  ],
  'a word that could be either, by its line': [
    ['let \u0441\u043e\u0440\x79', 'let copy'],
    ['"title": "\x54ο αρχείο"', '"title": "Το αρχείο"'],
    ['много \x63\x6f\x70\u0430', 'много сора'],
  ],
  'beside syntax and other scripts': [
    ['\\np\u0430ssword %sn\u0430me', '\\npassword %sname'],
    ['使用p\u0430ssword登录', '使用password登录'],
    ['😀 p\u0430ss', '😀 pass'],
  ],
};

const SPARED = {
  'words side by side': ['IT-отдел', 'user_имя', 'PDFファイル', 'работа с Linux', 'עכשיוLinux'],
  'names of two words': [
    'файлName',
    'точкаX',
    'HTTPСоединение',
    'ЧтениеXML',
    'getПуть',
    'HTTPзапрос',
  ],
  'endings on foreign names': ['для Linuxа', 'SMSка', 'Firefoxом', 'в GNOMEе'],
  formulas: [
    'Δx',
    'Δv',
    'ενέργεια ΔE',
    'ΔT',
    'MΩ',
    'μA',
    'hν',
    'ρgh',
    'σmax',
    'TNFα',
    'IκBα',
    'dρdt',
    '2πiω',
    'θ = cosαsinx',
  ],
  escapes: [
    '\\nПривет',
    '\\rпривет',
    '\\aзвук',
    '\\u200eфайл',
    '\\x0aфайл',
    '\\fBфайл\\fP',
    '\\nа',
    '%2Cфайл',
  ],
  'format specifiers': ['%sфайл', '%cф', '%-10xбайт', '%1$cа', '%(size)xб', '%Yг', '%Bа'],
  mnemonics: ['_\x43охранить', 'Вы&\x78од', '~\x4fткрыть', 'Файл(_F)'],
  patterns: ['[a-zа-я]', '[а-яa-z]', '[A-ZА-Я]', '^[yYдД]', '^[nNοΟ]', '[\x63\u0441]'],
  dimensions: ['Ш\x78В\x78Г', 'W\u0445H'],
  'local spellings': [
    'мæнæ',
    'чăваш',
    'к\x49ант',
    '"key": "гьеч\x49о, Т\x6cор"',
    'б\xf3льшая',
    'с\xe8 уште',
    'сæ фыд',
    'хъwа',
    'siθəł',
    'bьla',
  ],
};

describe('the rule homoglyph', () => {
  for (const [kind, rows] of Object.entries(REPAIRS)) {
    it(`repairs ${kind}`, () => {
      for (const [text, right] of rows) assert.equal(repaired(text), right);
    });
  }

  for (const [kind, texts] of Object.entries(SPARED)) {
    it(`spares ${kind}`, () => {
      assert.deepEqual(
        texts.filter((text) => findingsIn(text).length > 0),
        [],
      );
    });
  }

  it('finds each letter of its table inside a Latin word', () => {
    for (const [stranger, twin] of TWINS.Latin.match(/../g)) {
      assert.equal(repaired(`Wh${stranger}ldn`), `Wh${twin}ldn`);
    }
  });

  it('names the letter and the word, as information that is never fixed in bulk', () => {
    assert.deepEqual(scan('a p\u0430ss'), [
      {
        rule: 'homoglyph',
        start: 3,
        end: 4,
        message: 'U+0430 CYRILLIC SMALL LETTER A in "p\u0430ss" looks like the Latin letter "a".',
        severity: 'information',
        replacement: 'a',
        safe: false,
      },
    ]);
    assert.equal(fix('p\u0430ss'), 'p\u0430ss');
  });

  it('gives one finding for a word with several', () => {
    const [{ message, replacement }, ...more] = scan('p\u0430ssw\u043erd');
    assert.match(message, /The word has 1 more such letter\.$/);
    assert.deepEqual([replacement, more], ['password', []]);
  });

  it('gives way to an allowed character, and to one that the file cannot hold', () => {
    assert.deepEqual(scan('p\u0430ss', { allowedCharacters: 'U+0430' }), []);
    const rules = scan('p\u0430ss', { encoding: 'windows1252' }).map(({ rule }) => rule);
    assert.deepEqual(rules, ['unencodable']);
  });

  it('keeps its findings apart, and puts one script in place of the others', () => {
    const unit = fc.constantFrom(
      ...'aoPXl \\%_-[\u0430\u043e\u0420жЖ\u03bf\u03b1λ\u05e1\u0301😀\u200b',
    );
    forAll(fc.string({ unit, maxLength: 30, size: 'max' }), (text) => {
      const all = scan(text);
      all.slice(1).forEach(({ start }, index) => assert.ok(start >= all[index].end));
      for (const { start, end, replacement } of findingsIn(text)) {
        assert.equal(replacement.length, end - start);
        assert.notEqual(replacement, text.slice(start, end));
        assert.match(
          replacement,
          /^(?:[\p{sc=Latn}\p{M}]+|[\p{sc=Cyrl}\p{M}]+|[\p{sc=Grek}\p{M}]+)$/u,
        );
      }
    });
  });
});
