import * as fs from 'node:fs';
import { assert } from 'chai';
import { DAMAGED, MENDED, project, stringsmith } from './project';

describe('the paths and flags of check and fix', () => {
  const files = {
    '.gitignore': 'ignored.js',
    'a.js': DAMAGED,
    'ignored.js': DAMAGED,
    'src/b.js': DAMAGED,
    'src/[id]/c.js': DAMAGED,
    'src/[id]/d.ts': DAMAGED,
  };

  it('take quoted globs', () => {
    const { flagged } = project(files);
    assert.deepEqual(flagged('*.js'), ['a.js']);
    assert.deepEqual(flagged('./src/**/*.{js,c}'), ['src/[id]/c.js', 'src/b.js']);
    assert.deepEqual(flagged('src/[id]/*.ts'), ['src/[id]/d.ts']);
  });

  it('refuse a glob that matches nothing', () => {
    const { code, err } = project(files).run('check', '**/*.go');
    assert.include(err, '**/*.go: no file');
    assert.equal(code, 2);
  });

  it('leave out what --exclude names, also when it is named', () => {
    const { flagged } = project(files);
    assert.deepEqual(flagged('.', 'a.js', '--exclude', '*.js'), ['src/[id]/d.ts']);
    assert.deepEqual(flagged('src', '--exclude=src/b.js', '--exclude=d.ts'), ['src/[id]/c.js']);
  });

  it('refuse a wrong --rule', () => {
    const wrong = {
      nbsp: /NAME=SEVERITY/,
      'nbsp=off': /no known rule/,
      'mojibake=loud': /one of error/,
    };
    for (const [typed, message] of Object.entries(wrong))
      assert.match(stringsmith(['check', '.', '--rule', typed]).err, message);
  });

  it('see past ignore comments with --no-inline-ignores', () => {
    const { flagged } = project({
      'a.js': 'f("\u202e"); // stringsmith-ignore',
      'b.js': '// stringsmith-ignore-next-line\nf("\u202e");',
      'c.js': '// stringsmith-ignore-file\nf("\u202e");',
    });
    assert.isEmpty(flagged('.'));
    assert.deepEqual(flagged('.', '--no-inline-ignores'), ['a.js', 'b.js', 'c.js']);
  });

  it('give the same, in the same order, when there are enough files for several threads', () => {
    const names = Array.from({ length: 1500 }, (_, i) => `${1000 + i}.js`);
    const { flagged, path, run } = project(
      Object.fromEntries(names.map((name) => [name, DAMAGED])),
    );
    assert.deepEqual(flagged('.'), names);
    fs.mkdirSync(path('last'));
    fs.writeFileSync(path('last/.stringsmith.json'), '[]');
    assert.include(run('check', '.').err, '.stringsmith.json:1:1: ');
  });
});

describe('standard input as a file', () => {
  const piped = (input: string | Buffer, ...args: string[]) => {
    const { folder } = project({ '.stringsmith.json': '{ "exclude": ["old"] }' });
    return stringsmith(args, { input, cwd: folder });
  };

  it('is checked under the name that it is given', () => {
    const { code, out } = piped('f(\u201cx);', 'check', '-', '--stdin-filename', 'new/a.c');
    assert.match(out, /^new\/a\.c:1:3: lookalike/);
    assert.equal(code, 1);
  });

  it('is prose when it has no name', () => {
    assert.include(piped('pass\u200bword \u201cx\u201d', 'fix', '-'), {
      code: 0,
      out: 'password \u201cx\u201d',
    });
  });

  it('comes back fixed, with the findings on standard error', () => {
    const rest = '\r\nf("two\u00a0words");';
    const { code, out, err } = piped(DAMAGED + rest, 'fix', '-', '--stdin-filename=a.js');
    assert.deepEqual([code, out], [1, MENDED + rest]);
    assert.match(err, /^a\.js:2:7: /);
  });

  it('comes back as it was when it is not to be fixed', () => {
    const legacy = Buffer.from(DAMAGED, 'latin1');
    for (const name of ['old/a.js', 'fixtures/a.js'])
      assert.equal(piped(DAMAGED, 'fix', '-', '--stdin-filename', name).out, DAMAGED);
    assert.deepInclude(piped(legacy, 'fix', '-'), { code: 2, bytes: legacy });
  });

  it('is not mixed with paths', () => {
    assert.include(piped('', 'check', '-', '.').err, 'other paths');
  });
});

describe('the spellings of commands', () => {
  it('include -h, where it is no value', () => {
    assert.include(stringsmith(['fix', '-h']).out, '--diff');
    assert.include(stringsmith(['title-case', '-h']).out, 'Usage: stringsmith titleCase');
    assert.equal(stringsmith(['slugify', '--separator', '-h'], { input: 'a b' }).out, 'a-hb');
  });

  it('include kebab case', () => {
    assert.equal(stringsmith(['title-case'], { input: 'war and peace' }).out, 'War and Peace');
  });
});

describe('stringsmith fix, as a user with few rights', () => {
  const NOBODY = 65534;
  before(function () {
    if (process.getuid?.() !== 0) this.skip();
  });

  function fixAsNobody(folderMode: number, fileMode: number, fault = '') {
    const { folder, path, read } = project({
      'src/a.js': DAMAGED,
      // The command itself may lie where only root can read, so the rights go at the last moment.
      'drop.cjs': `const fs = require('fs'), { accessSync } = fs;
        fs.accessSync = (...args) => { process.setuid(${NOBODY}); ${fault}; accessSync(...args); };`,
    });
    for (const above of [path('..'), folder]) fs.chmodSync(above, 0o755);
    fs.chmodSync(path('src'), folderMode);
    fs.chmodSync(path('src/a.js'), fileMode);
    const result = stringsmith(['fix', 'src'], { cwd: folder, node: ['-r', './drop.cjs'] });
    assert.deepEqual(fs.readdirSync(path('src')), ['a.js']);
    assert.equal(fs.statSync(path('src/a.js')).uid, 0);
    return { ...result, text: String(read('src/a.js')) };
  }

  it('writes a writable file in a read-only folder', () => {
    assert.include(fixAsNobody(0o555, 0o666), { code: 0, text: MENDED });
  });

  it('writes a file of another owner, and keeps the owner', () => {
    assert.include(fixAsNobody(0o777, 0o666), { code: 0, text: MENDED });
  });

  it('says so when the file is read-only', () => {
    const { code, err, text } = fixAsNobody(0o777, 0o644);
    assert.include(err, 'It is read-only');
    assert.deepEqual([code, text], [2, DAMAGED]);
  });

  it('says where the old text is when it could neither finish nor go back', () => {
    const fault = `fs.truncateSync = () => { throw Object.assign(new Error(), { code: 'EIO' }); }`;
    const copy = /old text is in (.*)\.\n/.exec(fixAsNobody(0o555, 0o666, fault).err)[1];
    assert.equal(fs.readFileSync(copy, 'utf8'), DAMAGED);
    fs.rmSync(copy);
  });
});
