import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { assert } from 'chai';
import fc from 'fast-check';
import { parseBaseline } from '../../src/cli/baseline';
import { TransformError } from '../../src/core';
import { forAll } from '../core/properties';
import { DAMAGED, project, stringsmith } from './project';

const UNSAFE = 'let y = "two\u00a0words";';
/** Byte for byte as it was written, under a name that formatters leave alone. */
const STORED = readFileSync(join(__dirname, 'stored/version-1/baseline.txt'), 'utf8');
const STORED_FOR = {
  'a.js': `${DAMAGED}\n${DAMAGED}\n${UNSAFE}\n`,
  'docs/caf\u00e9.md': 'The caf\u00c3\u00a9 is open.\n',
  'old.c': Buffer.from('// caf\xe9\n', 'latin1'),
};

function accepted(files) {
  const made = project(files);
  assert.equal(made.run('check', '.', '--write-baseline', 'known.json').code, 0);
  return {
    ...made,
    write: (name, content) => writeFileSync(made.path(name), content),
    check: () => made.run('check', '.', '--baseline', 'known.json'),
    news: () =>
      made.findings('.', '--baseline', 'known.json').map(({ path, line }) => `${path}:${line}`),
  };
}

describe('a baseline', () => {
  it('of version 1 is read', () => {
    const { run } = project({ ...STORED_FOR, 'known.json': STORED });
    const result = run('check', '.', '--baseline', 'known.json');
    assert.include(result, {
      code: 0,
      out: '',
      err: '0 findings in 3 files (5 more in the baseline).\n',
    });
  });

  it('is written in order, in ASCII, with an entry on each line', () => {
    assert.equal(accepted(STORED_FOR).read('known.json'), STORED);
  });

  it('survives moved, indented and respaced lines, and other line endings', () => {
    const { write, news, run, read } = accepted({ 'a.js': `${DAMAGED}\n${UNSAFE}\n` });
    const before = read('known.json');
    write('a.js', `\ufeff// New.\r\n\t${UNSAFE.replace(' = ', '=')}\r\n\r\n    ${DAMAGED}`);
    assert.isEmpty(news());
    run('check', '.', '--write-baseline', 'known.json');
    assert.deepEqual(read('known.json'), before);
  });

  it('hides no second copy, no other line and no other file', () => {
    const { write, news } = accepted({ 'a.js': DAMAGED, 'b.js': DAMAGED });
    write('a.js', `${DAMAGED}\n${DAMAGED}`);
    write('b.js', DAMAGED.replace('x', 'z'));
    write('c.js', DAMAGED);
    assert.deepEqual(news(), ['a.js:2', 'b.js:1', 'c.js:1']);
  });

  it('hides no override that has moved within its line', () => {
    const { write, news } = accepted({ 'a.js': 'f("admin\u202e");' });
    write('a.js', 'f("\u202eadmin");');
    assert.deepEqual(news(), ['a.js:1']);
  });

  it('accepts a file that cannot be decoded, until its doubtful lines change', () => {
    const { write, check } = accepted({ 'a.c': Buffer.from('// caf\xe9\n', 'latin1') });
    write('a.c', Buffer.from('int a;\r\n// caf\xe9\r\n', 'latin1'));
    assert.equal(check().code, 0);
    write('a.c', Buffer.from('// caf\xe9\nf("\xe2\x80\xae");', 'latin1'));
    assert.equal(check().code, 2);
  });

  it('holds from another folder, and for what fix leaves', () => {
    const { path } = accepted({ 'src/a.js': `${DAMAGED} ${UNSAFE}` });
    for (const command of ['check', 'fix'])
      assert.equal(
        stringsmith([command, 'a.js', '--baseline', '../known.json'], { cwd: path('src') }).code,
        0,
      );
  });

  it('says when entries are no longer needed, and is renewed only for the paths given', () => {
    const { write, check, run, read, path } = accepted({
      'a.js': DAMAGED,
      'b.js': DAMAGED,
      'c.js': DAMAGED,
    });
    write('a.js', '');
    rmSync(path('c.js'));
    assert.include(check().err, '1 entry of the baseline is no longer needed');
    run('check', 'a.js', '--write-baseline', 'known.json');
    assert.hasAllKeys(JSON.parse(String(read('known.json'))).files, ['b.js']);
  });

  it('is written over a merge conflict, and over no other file', () => {
    const conflict = STORED.replace('    "a.js"', '<<<<<<< HEAD\n=======\n>>>>>>> other\n$&');
    const { run, read } = project({ ...STORED_FOR, 'known.json': conflict });
    assert.equal(run('check', '.', '--write-baseline', 'a.js').code, 2);
    assert.equal(read('a.js'), STORED_FOR['a.js']);
    run('check', '.', '--write-baseline', 'known.json');
    assert.equal(read('known.json'), STORED);
  });

  it('is refused when it is missing, newer or wrong', () => {
    const { code, err } = project({}).run('check', '.', '--baseline', 'known.json');
    assert.deepEqual([code, err], [2, 'stringsmith: known.json: no such file or directory\n']);
    assert.throws(() => parseBaseline('b', '{\n"version": 2 }'), /^b:2:1: .*newer Stringsmith/);
    assert.throws(() => parseBaseline('b', '[]'), /not a baseline/);
    assert.throws(
      () => parseBaseline('b', '{ "version": 1, "files": { "a": [\n7] } }'),
      /^b:2:1: /,
    );
  });

  it('is read, or refused with a place, whatever the text', () => {
    const cut = fc.nat(STORED.length);
    const piece = fc.oneof(fc.string({ unit: 'binary' }), fc.json(), fc.constant('['.repeat(1e5)));
    forAll(cut, fc.nat(40), piece, (at, length, inserted) => {
      const text = STORED.slice(0, at) + inserted + STORED.slice(at + length);
      let entries;
      try {
        entries = parseBaseline('b', text);
      } catch (error) {
        assert.instanceOf(error, TransformError);
        return assert.match(error.message, /^b:\d+:\d+: /);
      }
      for (const entry of [...entries.values()].flat()) assert.isString(entry);
    });
  });
});
