import { chmodSync, statSync } from 'node:fs';
import { assert } from 'chai';
import { encode } from 'iconv-lite';
import { project } from './project';

const RUSSIAN = 'Сегодня хорошая погода, и мы идём гулять в парк.\r\nЗавтра будет дождь.\n';
const CHINESE = '今天天气很好，我们去公园散步。\n请检查文件的路径是否正确。';
const FRENCH = 'Le café est fermé, désolé – à bientôt. Où êtes-vous cet été ?';

describe('convert', () => {
  const files = () => ({
    'ru.txt': encode(RUSSIAN, 'koi8-r'),
    'src/zh.txt': encode(CHINESE, 'gbk'),
    'wide.txt': encode(FRENCH, 'utf-16le', { addBOM: true }),
    'done.txt': `\ufeff${FRENCH}`,
    'a.png': Buffer.from([0x89, 0x50, 0, 0, 0, 0xff]),
  });

  it('names each encoding, and keeps line breaks, permissions and other files', () => {
    const { run, read, path } = project(files());
    chmodSync(path('ru.txt'), 0o751);
    const { code, out, err } = run('convert', '.');
    assert.deepEqual(out.replaceAll('\\', '/').trim().split('\n'), [
      'ru.txt: KOI8-R to UTF-8',
      'src/zh.txt: GBK to UTF-8',
      'wide.txt: UTF-16 LE to UTF-8',
    ]);
    assert.equal(err, 'Converted 3 files (1 already UTF-8, 1 binary).\n');
    assert.equal(code, 0);
    const texts = ['ru.txt', 'src/zh.txt', 'wide.txt', 'done.txt'].map((name) =>
      String(read(name)),
    );
    assert.deepEqual(texts, [RUSSIAN, CHINESE, FRENCH, `\ufeff${FRENCH}`]);
    assert.deepEqual(read('a.png'), files()['a.png']);
    if (process.platform !== 'win32') assert.equal(statSync(path('ru.txt')).mode & 0o777, 0o751);
    assert.match(run('convert', '.').err, /^Converted 0 files/);
  });

  it('writes nothing in a dry run', () => {
    const { run, read } = project(files());
    assert.match(run('convert', '--dry-run', '.').err, /^Would convert 3 files/);
    assert.deepEqual(read('ru.txt'), files()['ru.txt']);
  });

  it('lists the readings of an unsure file, each with the flag that converts it so', () => {
    const bytes = Buffer.from('x = \xe8\n', 'latin1');
    const { run, read } = project({ 'a.txt': bytes });
    const { code, out } = run('convert', '.');
    assert.equal(code, 1);
    assert.deepEqual(read('a.txt'), bytes);
    const rows = [...out.matchAll(/--from (\S+) +(.+)/g)];
    assert.isAbove(rows.length, 1);
    assert.equal(run('convert', '--from', rows[1][1], 'a.txt').code, 0);
    assert.equal(read('a.txt'), `${rows[1][2]}\n`);
  });

  it('lets the neighbours vouch for a short file, also one that is named alone', () => {
    const short = { 'short.txt': encode('// 中', 'gbk') };
    const around = Object.fromEntries([...'abcde'].map((name) => [name, encode(CHINESE, 'gbk')]));
    assert.equal(project(short).run('convert', '.').code, 1);
    for (const place of ['.', 'short.txt']) {
      const { run, read } = project({ ...short, ...around });
      run('convert', place);
      assert.equal(read('short.txt'), '// 中');
    }
  });

  it('updates a declaration', () => {
    const page = (name) => `<meta charset="${name}">\r\n<p>${FRENCH}`;
    const { run, read } = project({ 'a.html': encode(page('windows-1252'), 'windows-1252') });
    run('convert', '.');
    assert.equal(read('a.html'), page('utf-8'));
  });

  const western = (text) => encode(text, 'windows-1252');
  const LEFT = [
    ['testdata/a.txt', western(FRENCH), 'test fixture', 0],
    ['a.patch', western(`+${FRENCH}`), 'a patch must match its file', 0],
    ['a.bat', western(`echo ${FRENCH}`), 'what reads it may not expect UTF-8', 0],
    ['a.sql', western(`('a:1:{i:0;s:4:"café";}', '${FRENCH}')`), 'its length is counted', 0],
    ['b.sql', western(`SET NAMES latin1;\n-- ${FRENCH}`), 'it tells a database its encoding', 0],
    ['a.txt', Buffer.concat([Buffer.from(RUSSIAN), western(FRENCH)]), 'part of it is UTF-8', 1],
  ];
  for (const [name, bytes, reason, code] of LEFT) {
    it(`leaves ${name}: ${reason}`, () => {
      const { run, read } = project({ [name]: bytes });
      const result = run('convert', '--from', 'windows-1252', '.');
      assert.include(result.out, `left (${reason}`);
      assert.equal(result.code, code);
      assert.deepEqual(read(name), bytes);
    });
  }

  it('leaves a file whose encoding a setting fixes', () => {
    const file = { 'a.txt': western(FRENCH) };
    for (const { run, read } of [
      project(file, { 'files.encoding': 'windows1252' }),
      project({ ...file, '.editorconfig': '[*.txt]\ncharset = latin1' }),
    ]) {
      assert.include(run('convert', '--from', 'windows-1252', 'a.txt').out, 'a setting fixes');
      assert.deepEqual(read('a.txt'), file['a.txt']);
    }
  });

  it('with --from, never converts UTF-8 again, and names an invalid byte', () => {
    const { run, read } = project({ 'a.txt': CHINESE, 'b.txt': western('café\n') });
    const { out, code } = run('convert', '--from', 'gbk', '.');
    assert.equal(read('a.txt'), CHINESE);
    assert.equal(out, 'b.txt: left (byte 4, 0xE9, is not valid in GBK)\n');
    assert.equal(code, 1);
  });
});
