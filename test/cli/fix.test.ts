import * as fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { assert } from 'chai';
import { encode } from 'iconv-lite';
import { DAMAGED, MENDED, project, stringsmith } from './project';

const latin1 = (text: string) => Buffer.from(text, 'latin1');

describe('stringsmith fix', () => {
  const UNSAFE = 'let y = "two\u00a0words";';

  it('applies the safe fixes, and reports the rest where they now are', () => {
    const { run, read } = project({ 'a.js': `let\u00a0x\u200b; ${UNSAFE} // caf\u00c3\u00a9` });
    const { code, out, err } = run('fix', '.');
    assert.equal(read('a.js'), `let x; ${UNSAFE} // caf\u00e9`);
    assert.match(out, /^a\.js: fixed 3 problems\na\.js:1:20: no-break-space: .*\n$/);
    assert.equal(err, 'Fixed 3 problems and left 1 in 1 file.\n');
    assert.equal(code, 1);
  });

  it('exits with 0 when nothing is left, and does not touch a clean file', () => {
    const { run, path } = project({ 'a.js': DAMAGED, 'b.js': MENDED });
    fs.utimesSync(path('b.js'), 0, 0);
    assert.include(run('fix', '.', '--format', 'json'), { code: 0, out: '[]\n' });
    assert.equal(fs.statSync(path('b.js')).mtimeMs, 0);
  });

  it('with --dry-run marks what it would fix, writes nothing, and exits as it would', () => {
    const { run, read } = project({ 'a.js': DAMAGED, 'b.js': UNSAFE });
    const { code, out, err } = run('fix', '--dry-run', '.');
    assert.match(out, /^a\.js:1:4: .* \(would fix\)\nb\.js:1:13: .*\.\n$/);
    assert.equal(err, 'Would fix 1 problem and leave 1 in 2 files.\n');
    assert.deepEqual([code, run('fix', '--dry-run', 'a.js').code], [1, 0]);
    assert.equal(read('a.js'), DAMAGED);
  });

  const savedAs = {
    'UTF-8': (text) => encode(text, 'utf8'),
    'UTF-8 with a mark': (text) => encode(`\ufeff${text}`, 'utf8'),
    'UTF-16 LE with a mark': (text) => encode(`\ufeff${text}`, 'utf16le'),
    'UTF-16 BE with a mark': (text) => encode(`\ufeff${text}`, 'utf16be'),
    'UTF-16 LE': (text) => encode(text, 'utf16le'),
    'UTF-16 BE': (text) => encode(text, 'utf16be'),
    'UTF-32 with a mark': (text) => encode(`\ufeff${text}`, 'utf32le'),
  };
  for (const [name, save] of Object.entries(savedAs)) {
    it(`keeps every other byte of ${name}, with mixed line endings`, () => {
      const file = (line) => save(`${line}\r\n// \u6728 \u{1f600} \t\n\r${line}\r\n${line}`);
      const { run, read } = project({ 'a.js': file(DAMAGED) });
      assert.equal(run('fix', '.').code, 0);
      assert.deepEqual(read('a.js'), file(MENDED));
    });
  }

  const binaries = {
    'zero bytes': Buffer.from(`\0\0\0\0${DAMAGED}`),
    'fields that end in zero bytes': Buffer.from('\n one\0\n two\0'),
    'a late zero byte': latin1(`${DAMAGED}${' '.repeat(9000)}\0`),
    'compressed data': gzipSync(String(Array.from(Array(99).keys()))).filter(Boolean),
    'a PDF signature': latin1(`%PDF-1.4\n%\xe2\xe3\n${DAMAGED}`),
  };
  for (const [name, bytes] of Object.entries(binaries)) {
    it(`skips a file with ${name}, whatever the encoding`, () => {
      const { run, read } = project({ 'a.js': bytes });
      for (const encoding of ['utf-8', 'latin1']) {
        const { code, err } = run('fix', '.', '--encoding', encoding);
        assert.include(err, '1 binary file skipped');
        assert.equal(code, 0);
      }
      assert.deepEqual(read('a.js'), bytes);
    });
  }

  /** Runs `fix` with one function of the file system replaced, as a fault at that moment would. */
  function fixWith(fault: string) {
    const made = project({
      'src/a.js': DAMAGED,
      'fault.cjs': `const fs = require('fs'); ${fault}`,
    });
    const result = stringsmith(['fix', 'src'], { cwd: made.folder, node: ['-r', './fault.cjs'] });
    assert.deepEqual(fs.readdirSync(made.path('src')), ['a.js']);
    return { ...result, text: String(made.read('src/a.js')) };
  }

  it('leaves the file whole, and no draft, when the disk fills up', () => {
    const { code, err, text } = fixWith(`
      const write = fs.writeFileSync;
      fs.writeFileSync = (path, bytes) => {
        write(path, bytes.subarray(0, 3));
        throw Object.assign(new Error('disk full'), { code: 'ENOSPC' });
      };`);
    assert.include(err, 'a.js: disk full');
    assert.deepEqual([code, text], [2, DAMAGED]);
  });

  it('does not overwrite what was saved in the meantime', () => {
    const { code, err, text } = fixWith(
      `fs.chmodSync = () => fs.writeFileSync('src/a.js', 'new');`,
    );
    assert.include(err, 'changed in the meantime');
    assert.deepEqual([code, text], [2, 'new']);
  });

  describe('where files have modes and links', () => {
    before(function () {
      if (process.platform === 'win32') this.skip();
    });

    it('keeps the mode and the owner', () => {
      const { run, read, path } = project({ 'a.js': DAMAGED });
      if (process.getuid() === 0) fs.chownSync(path('a.js'), 1234, 5678);
      fs.chmodSync(path('a.js'), 0o751);
      const { mode, uid, gid } = fs.statSync(path('a.js'));
      run('fix', '.');
      assert.equal(read('a.js'), MENDED);
      assert.include(fs.statSync(path('a.js')), { mode, uid, gid });
    });

    it('writes through a link that is named, and through no other', () => {
      const { run, read, path } = project({ 'a.js': DAMAGED, 'src/b.js': MENDED });
      fs.symlinkSync('../a.js', path('src/link.js'));
      fs.symlinkSync('nowhere', path('src/broken.js'));
      assert.equal(run('fix', 'src').code, 0);
      assert.equal(read('a.js'), DAMAGED);
      run('fix', 'src/link.js');
      assert.equal(read('a.js'), MENDED);
      assert.equal(fs.readlinkSync(path('src/link.js')), '../a.js');
    });
  });
});
