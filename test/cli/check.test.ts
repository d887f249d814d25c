import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, symlinkSync, truncateSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { assert } from 'chai';
import { COMMAND, DAMAGED, MENDED, project, stringsmith } from './project';

describe('stringsmith check', () => {
  it('prints path, line, column, rule and message, and exits with 1', () => {
    const { code, out, err } = project({ 'a.js': `\n${DAMAGED}\n` }).run('check', 'a.js');
    assert.match(out, /^a\.js:2:4: no-break-space: .*NO-BREAK SPACE.*\n$/);
    assert.equal(err, '1 finding in 1 file.\n');
    assert.equal(code, 1);
  });

  it('is silent and exits with 0 when all is clean', () => {
    const { run } = project({ 'a.js': MENDED, 'empty.txt': '' });
    assert.include(run('check', '.'), { code: 0, out: '', err: '' });
    assert.include(run('check', '.', '--format', 'json'), { code: 0, out: '[]\n' });
  });

  it('says so when it read nothing', () => {
    assert.include(project({}).run('check', '.'), { code: 0, err: '0 findings in 0 files.\n' });
  });

  it('counts every kind of line break, columns in UTF-16 units, and no byte-order mark', () => {
    const content = `\ufeff${DAMAGED}\r\n\r/*\u{1f600}*/${DAMAGED}\n`;
    const places = project({ 'a.js': content }).findings('.');
    assert.deepEqual(
      places.map(({ line, column }) => [line, column]),
      [
        [1, 4],
        [3, 10],
      ],
    );
  });

  it('gives each finding whole as JSON', () => {
    const [{ message, ...finding }] = project({ 'a.js': DAMAGED }).findings('.');
    assert.include(message, 'NO-BREAK SPACE');
    assert.deepEqual(finding, {
      path: 'a.js',
      line: 1,
      column: 4,
      endColumn: 5,
      rule: 'no-break-space',
      severity: 'warning',
      replacement: ' ',
      safe: true,
    });
  });

  for (const [level, code] of Object.entries({ error: 1, warning: 1, information: 0, hint: 0 })) {
    it(`exits with ${code} for the severity ${level}`, () => {
      const settings = { 'stringsmith.diagnostics.rules': { 'no-break-space': level } };
      const result = project({ 'a.js': DAMAGED }, settings).run('check', '.');
      assert.include(result.out, 'a.js:1:4');
      assert.equal(result.code, code);
    });
  }

  it('exits with 2 for a path that it cannot read, and does the others', () => {
    const { code, out, err } = project({ 'a.js': DAMAGED }).run('check', 'missing.js', 'a.js');
    assert.include(err, 'missing.js: no such file or directory');
    assert.include(out, 'a.js:1:4');
    assert.equal(code, 2);
  });

  it('takes the language from the name, the first line or --language', () => {
    const quotes = 'x = \u201chi\u201d\n';
    const { flagged } = project({
      'a.py': quotes,
      'b.txt': quotes,
      script: `#!/usr/bin/env python3\n${quotes}`,
    });
    assert.deepEqual(flagged('.'), ['a.py', 'a.py', 'script', 'script']);
    assert.lengthOf(flagged('b.txt', '--language', 'python'), 2);
  });

  it('skips binary files, and reads only the start of a huge one', () => {
    const { run, path } = project({ 'a.png': `\0\0${DAMAGED}`, 'film.mp4': '' });
    truncateSync(path('film.mp4'), 2 ** 31 + 1);
    const result = run('check', '.');
    rmSync(path('film.mp4'));
    assert.include(result, { code: 0, err: '0 findings in 0 files (2 binary files skipped).\n' });
  });

  it('refuses a text file that is too large, and does the others', () => {
    const { run, path } = project({ 'a.txt': 'text\n'.repeat(2000), 'b.js': DAMAGED });
    truncateSync(path('a.txt'), 2 ** 29);
    const { code, out, err } = run('check', '.');
    rmSync(path('a.txt'));
    assert.include(err, 'a.txt: It is larger than 500 MB');
    assert.deepEqual([code, out.slice(0, 8)], [2, 'b.js:1:4']);
  });

  it('flags a stray zero byte in a file that the editor opens as text', () => {
    const [finding] = project({ 'a.txt': `${'text\n'.repeat(200)}\0` }).findings('.');
    assert.include(finding, { rule: 'control-character', line: 201 });
  });

  it('reads the whole of a large text file', () => {
    const lines = 2 ** 21;
    const { findings } = project({ 'a.txt': `${'some text\n'.repeat(lines)}pass\u200bword` });
    assert.include(findings('.')[0], { line: lines + 1, column: 5 });
  });

  it('keeps its exit code when the reader leaves early', async () => {
    const { folder } = project({ 'a.js': `${DAMAGED}\n`.repeat(20_000) });
    const child = spawn(process.execPath, [COMMAND, 'check', folder]);
    child.stdout.destroy();
    const [err, [code]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
    assert.deepEqual([err, code], ['20,000 findings in 1 file.\n', 1]);
  });

  it('shows progress in a long run on a terminal, and erases it', () => {
    const { folder, path } = project({
      'slow.cjs': 'let now = 0; Date.now = () => (now += 1000);',
      'terminal.cjs': 'process.stderr.isTTY = true;',
    });
    const errWith = (...preloads: string[]) =>
      stringsmith(['check', folder], { node: preloads.map((name) => `--require=${path(name)}`) })
        .err;
    assert.include(errWith('slow.cjs', 'terminal.cjs'), '1 file so far\u2026\r\u001b[K0 findings');
    assert.equal(errWith('slow.cjs'), '');
  });
});

describe('the files that stringsmith check takes', () => {
  const files = {
    '.gitignore': '\ufeff*.old.js\r\n/build/\r\n',
    '.hidden/a.js': DAMAGED,
    '.git/hooks/a.js': DAMAGED,
    'a.old.js': DAMAGED,
    'build/a.js': DAMAGED,
    'src/.gitignore': '!kept.old.js\nlocal.js',
    'src/build/a.js': DAMAGED,
    'src/kept.old.js': DAMAGED,
    'src/local.js': DAMAGED,
    'src/other.old.js': DAMAGED,
  };

  it('are those that no .gitignore excludes', () => {
    const expected = ['.hidden/a.js', 'src/build/a.js', 'src/kept.old.js'];
    assert.deepEqual(project(files).flagged('.'), expected);
  });

  it('obey a .gitignore above the working folder', () => {
    const { out } = stringsmith(['check', '.'], { cwd: project(files).path('src') });
    assert.include(out, 'kept.old.js');
    assert.notInclude(out, 'other.old.js');
  });

  it('obey a .gitignore outside a repository', () => {
    const { path, flagged } = project(files);
    rmSync(path('.git'), { recursive: true });
    assert.deepEqual(flagged('src'), ['src/build/a.js', 'src/kept.old.js']);
  });

  it('include an ignored file or folder that is named', () => {
    assert.deepEqual(project(files).flagged('a.old.js', 'build'), ['a.old.js', 'build/a.js']);
  });

  it('are each taken once', () => {
    assert.deepEqual(project({ 'a.js': DAMAGED }).flagged('.', 'a.js', './a.js'), ['a.js']);
  });

  it('may have any name', () => {
    const { flagged } = project({ '-n\u00e9 [1].js': DAMAGED });
    assert.deepEqual(flagged('--', '-n\u00e9 [1].js'), ['-n\u00e9 [1].js']);
  });

  it('are not reached through a link in a folder', () => {
    const { folder, path, flagged } = project({ 'a.js': DAMAGED });
    symlinkSync(folder, path('loop'), 'junction');
    assert.deepEqual(flagged('.'), ['a.js']);
  });

  it('cannot send control characters to the terminal by their names', function () {
    if (process.platform === 'win32') this.skip();
    const { out } = project({ 'a\u001b[2J\n.js': DAMAGED }).run('check', '.');
    assert.include(out, 'a\\u001b[2J\\n.js:1:4');
  });
});
