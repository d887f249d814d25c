import { rmSync, symlinkSync } from 'node:fs';
import { assert } from 'chai';
import { decode, encode } from 'iconv-lite';
import { fix, scan } from '../../src/core';
import { DAMAGED, MENDED, project, stringsmith } from './project';

const OVERRIDE = 'let a = "\u202e";';

const reasonsOf = (args: string[], cwd: string) =>
  JSON.parse(stringsmith(['check', '--format=json', ...args], { cwd }).out).map(
    ({ reason }) => reason,
  );

describe("the command line and a file's role", () => {
  it('says why a fix is not safe, and leaves the file', () => {
    const { run, read, findings } = project({ 'fixtures/a.js': DAMAGED });
    assert.include(findings('.')[0], { safe: false, reason: 'test fixture' });
    assert.match(run('fix', '.').out, /\(not fixed in bulk: test fixture\)\n$/);
    assert.equal(read('fixtures/a.js'), DAMAGED);
  });

  for (const top of ['.git/HEAD', 'package.json']) {
    it(`is the same from any folder, in a project that has ${top}`, () => {
      const { path } = project({
        [`test/app/${top}`]: '',
        'test/app/src/a.js': DAMAGED,
        'test/app/fixtures/one/package.json': '{}',
        'test/app/fixtures/one/a.js': DAMAGED,
      });
      rmSync(path('.git'), { recursive: true });
      const app = (name = '') => path(`test/app/${name}`);
      assert.deepEqual(reasonsOf(['.'], app()), ['test fixture', undefined]);
      assert.deepEqual(reasonsOf(['.'], app('fixtures/one')), ['test fixture']);
      assert.deepEqual(reasonsOf(['../fixtures/one/a.js', 'a.js'], app('src')), [
        'test fixture',
        undefined,
      ]);
      assert.deepEqual(reasonsOf([app('src/a.js')], process.cwd()), [undefined]);
    });
  }

  it('is that of the file that a named link leads to', function () {
    if (process.platform === 'win32') this.skip();
    const { path, folder } = project({ 'fixtures/a.js': DAMAGED });
    symlinkSync('fixtures/a.js', path('link.js'));
    symlinkSync('fixtures', path('linked'));
    assert.deepEqual(reasonsOf(['link.js'], folder), ['test fixture']);
    assert.deepEqual(reasonsOf(['linked'], folder), ['test fixture']);
  });

  it('repairs only mojibake where the language is not known', () => {
    const text = (word) => `two\u00a0words, the ${word} is open\n`;
    const { run, read } = project({ 'a.unheard-of': text('caf\u00c3\u00a9') });
    run('fix', '.');
    assert.equal(read('a.unheard-of'), text('caf\u00e9'));
  });

  it('reports only errors in generated and vendored files, unless they are named', () => {
    const both = `${DAMAGED}\n${OVERRIDE}`;
    const { findings } = project({ 'vendor/a.js': both, 'b.js': `// @generated\n${both}` });
    const severities = (...paths) => findings(...paths).map(({ severity }) => severity);
    assert.deepEqual(severities('.'), ['error', 'error']);
    assert.deepEqual(severities('.', 'vendor/a.js'), ['error', 'warning', 'error']);
  });

  it('finds an error in a vendored file with a stray byte, and says nothing of that byte', () => {
    const stray = Buffer.from('// Ren\xe9\n', 'latin1');
    const { run } = project({ 'vendor/a.js': Buffer.concat([stray, Buffer.from(OVERRIDE)]) });
    const { code, out } = run('check', '.');
    assert.match(out, /^[^\n]*:2:10: bidi-control[^\n]*\n$/);
    assert.equal(code, 1);
  });

  it('comes from .gitattributes', () => {
    const { flagged } = project({
      '.gitattributes':
        'made/** linguist-generated=true\r\n"their code.js" text linguist-vendored\n',
      'made/.gitattributes': 'kept.js -linguist-generated\nalso.js linguist-generated=false',
      'made/a.js': DAMAGED,
      'made/also.js': DAMAGED,
      'made/kept.js': DAMAGED,
      'their code.js': DAMAGED,
    });
    assert.deepEqual(flagged('.'), ['made/also.js', 'made/kept.js']);
  });

  it('is not generated or vendored where .gitattributes says so', () => {
    const { findings } = project({
      '.gitattributes': 'vendor/** -linguist-vendored\n*.min.js linguist-generated=false',
      'a.min.js': DAMAGED,
      'vendor/a.js': DAMAGED,
      'vendor/fixtures/a.js': DAMAGED,
    });
    assert.deepEqual(
      findings('.').map(({ reason }) => reason),
      [undefined, undefined, 'test fixture'],
    );
  });

  it('leaves what a glob with parentheses excludes', () => {
    const settings = { 'stringsmith.diagnostics.exclude': ['app/(shop)/**'] };
    const { run, read } = project(
      { 'app/(shop)/a.js': DAMAGED, 'app/shop/a.js': DAMAGED },
      settings,
    );
    run('fix', '.');
    assert.deepEqual([read('app/(shop)/a.js'), read('app/shop/a.js')].map(String), [
      DAMAGED,
      MENDED,
    ]);
  });
});

describe('a Windows-1252 file with a repair that it cannot hold', () => {
  const cyrillic = decode(encode('Москва – столица', 'windows-1251'), 'windows-1252');
  const [before, after] = [`${cyrillic}\ncaf\u00c3\u00a9\n`, `${cyrillic}\ncaf\u00e9\n`];

  it('has its other line fixed by the library', () => {
    assert.equal(fix(before, { encoding: 'windows-1252' }), after);
    assert.include(scan(after, { encoding: 'windows-1252' })[0], { start: 0, safe: false });
  });

  it('has its other line fixed by the command line, which reports the first', () => {
    const { run, read } = project({ 'a.txt': encode(before, 'windows-1252') });
    const { code, out } = run('fix', '.', '--encoding', 'windows-1252');
    assert.deepEqual(read('a.txt'), encode(after, 'windows-1252'));
    assert.match(out, /a\.txt:1:1: mojibake: /);
    assert.equal(code, 1);
  });
});
