import { assert } from 'chai';
import { encode } from 'iconv-lite';
import { DAMAGED, MENDED, project } from './project';

const latin1 = (text: string) => Buffer.from(text, 'latin1');

/** Runs `fix` on a file that it must leave alone, beside one that it must still fix. */
function refusalOf(bytes: Buffer, ...flags: string[]) {
  const { run, read } = project({ 'a.js': bytes, 'b.js': `\ufeff${DAMAGED}` });
  const { code, err } = run('fix', '.', ...flags);
  assert.deepEqual(read('a.js'), bytes);
  assert.equal(read('b.js'), `\ufeff${MENDED}`);
  assert.equal(code, 2);
  return err.split('\n')[0];
}

describe('a file that is not valid in its encoding', () => {
  const sentences = {
    'windows-1252': 'Le café est fermé, désolé – à bientôt.',
    'windows-1250': 'Zażółć gęślą jaźń, proszę pana. Dziękuję za książkę.',
    'windows-1251': 'Сегодня хорошая погода, и мы идём гулять.',
    'shift-jis': '今日は天気がいいので、散歩に行きます。',
    gbk: '今天天气很好，我们去公园散步。',
    big5: '今天天氣很好，我們去公園散步。',
    'euc-kr': '오늘은 날씨가 좋아서 산책을 갑니다.',
  };
  for (const [encoding, sentence] of Object.entries(sentences)) {
    it(`is known as ${encoding}, however late the evidence comes`, () => {
      const bytes = encode(`${'// plain\r\n'.repeat(3000)}// ${sentence}\r\n`, encoding);
      assert.match(
        refusalOf(bytes),
        new RegExp(`a\\.js: Line 3001: .* use --encoding ${encoding}\\.$`),
      );
    });
  }

  it('is fixed, in its own encoding, with the flag that was advised', () => {
    const file = (line) => encode(`${line} // 5 € pour le café\r\n`, 'windows-1252');
    const { run, read } = project({ 'a.js': file(DAMAGED) });
    const [flag, name] = /--encoding [\w-]+/.exec(run('check', '.').err)[0].split(' ');
    assert.equal(run('fix', '.', flag, name).code, 0);
    assert.deepEqual(read('a.js'), file(MENDED));
  });

  it('is believed when it declares an encoding', () => {
    const bytes = latin1('<?xml version="1.0" encoding="ISO-8859-15"?>\n<a>5 \xa4</a>');
    assert.include(refusalOf(bytes), 'use --encoding iso-8859-15.');
  });

  it('gets no flag that cannot help', () => {
    const stray = Buffer.concat([Buffer.from('// déjà vu à Noël\n'), latin1('// caf\xe9')]);
    assert.match(refusalOf(stray), /Line 2: .*0xE9.*Most of it is UTF-8/);
    const cutOff = Buffer.from(`\ufeff${DAMAGED}`, 'utf16le').subarray(0, -1);
    assert.match(refusalOf(cutOff), /UTF-16 LE\. Its byte-order mark/);
  });
});

describe('stringsmith fix with --encoding', () => {
  it('does not take part of a UTF-8 character for damage', () => {
    const rulesOff = { 'stringsmith.diagnostics.rules': { mojibake: 'off' } };
    const fixed = (settings: object) => {
      const { run, read } = project({ 'a.js': 'let voilà = déjà;' }, settings);
      const { err } = run('fix', '.', '--encoding', 'windows-1252');
      assert.equal(read('a.js'), 'let voilà = déjà;');
      return err;
    };
    assert.include(fixed({}), 'use --encoding utf-8');
    assert.include(fixed(rulesOff), 'Fixed 0 problems');
  });

  it('does not respell other characters', () => {
    // An ideographic space in code, and the second of the two spellings of U+2252.
    const bytes = latin1('let\x81\x40x; // \x87\x90');
    assert.include(refusalOf(bytes, '--encoding', 'shift_jis'), 'would change other bytes');
  });
});
