import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { assert } from 'chai';
import { encode } from 'iconv-lite';
import { parse } from 'jsonc-parser';
import schema from '../../media/stringsmith.schema.json';
import { DAMAGED, MENDED, project, stringsmith } from './project';

const FILE = '.stringsmith.json';
const level = (severity: string) => ({ 'no-break-space': severity });
const described = (findings) =>
  findings.map(({ path, rule, severity }) => `${path} ${rule} ${severity}`);

describe('the command line, with .stringsmith.json', () => {
  it('reads version 1', () => {
    const text = `${DAMAGED} pass\u200bword`;
    const { findings } = project({
      [FILE]: readFileSync(join(__dirname, 'stored/version-1/project.jsonc')),
      'a.c': text,
      'b.inc': encode(text, 'utf16le'),
      'skipped.inc': text,
      'old/a.c': text,
    });
    const found = findings('.');
    assert.deepEqual(described(found), [
      'a.c no-break-space error',
      'b.inc no-break-space hint',
      'b.inc invisible warning',
    ]);
    assert.equal(found[1].reason, 'test fixture');
  });

  it('lets the nearest file win over the settings, and flags over both', () => {
    const { findings } = project(
      {
        [FILE]: JSON.stringify({ rules: level('error') }),
        'a.js': DAMAGED,
        [`b/${FILE}`]: JSON.stringify({ rules: level('information') }),
        'b/a.js': DAMAGED,
        [`c/${FILE}`]: '// Nothing.',
        'c/a.js': DAMAGED,
      },
      { 'stringsmith.diagnostics.rules': level('hint') },
    );
    const severities = (...args) => findings('.', ...args).map(({ severity }) => severity);
    assert.deepEqual(severities(), ['error', 'information', 'hint']);
    assert.deepEqual(severities('--rule', 'no-break-space=warning'), Array(3).fill('warning'));
  });

  it('excludes the same from any folder, and when a file is named', () => {
    const { path, flagged } = project({
      [FILE]: '{ "exclude": ["*.old.js", "/top.js", "lib/inner/"] }',
      'top.js': DAMAGED,
      'lib/top.js': DAMAGED,
      'lib/a.old.js': DAMAGED,
      [`lib/inner/${FILE}`]: '{}',
      'lib/inner/a.js': DAMAGED,
    });
    assert.deepEqual(flagged('.', 'top.js', 'lib/inner/a.js'), ['lib/top.js']);
    assert.equal(stringsmith(['check', '.'], { cwd: path('lib/inner') }).code, 0);
  });

  it('does not look above the repository', () => {
    const { flagged } = project({
      [FILE]: '{ "exclude": ["**"] }',
      'a/.git/HEAD': '',
      'a/a.js': DAMAGED,
    });
    assert.deepEqual(flagged('a'), ['a/a.js']);
  });

  it('stops at a mistake, names its place, and fixes nothing', () => {
    const { run, read } = project({ [FILE]: '{\n  "exclued": ["a.js"]\n}', 'a.js': DAMAGED });
    const { code, err } = run('fix', 'a.js');
    assert.match(err, /^stringsmith: \.stringsmith\.json:2:3: There is no key "exclued"/);
    assert.deepEqual([code, String(read('a.js'))], [2, DAMAGED]);
  });
});

describe('the encoding that a project gives its files', () => {
  const legacy = (line: string) => encode(`${line} // d\u00e9j\u00e0 vu\n`, 'latin1');

  it('comes from .editorconfig, and is kept by fix', () => {
    const { run, read } = project({
      '.editorconfig': 'root = true\r\n[*]\r\ncharset = utf-8\r\n[*.{c,h}]\r\nCharset = Latin1\r\n',
      'src/a.c': legacy(DAMAGED),
      'new/.editorconfig': '[*]\ncharset = unset',
      'new/a.c': DAMAGED,
    });
    assert.equal(run('fix', '.').code, 0);
    assert.deepEqual([read('src/a.c'), String(read('new/a.c'))], [legacy(MENDED), MENDED]);
  });

  it('is that of files.encoding where .editorconfig only says UTF-8', () => {
    const files = { '.editorconfig': '[*]\ncharset = utf-8', 'a.c': legacy(DAMAGED) };
    assert.deepEqual(project(files, { 'files.encoding': 'windows1252' }).flagged('.'), ['a.c']);
  });

  it("is UTF-8 for VS Code's own files", () => {
    const text = '{ "a": "d\u00e9j\u00e0 vu" }';
    const files = { '.vscode/tasks.json': text, 'a.code-workspace': text };
    assert.include(project(files, { 'files.encoding': 'windows1252' }).run('check', '.'), {
      code: 0,
      out: '',
    });
  });

  it('does not make text of a binary file', () => {
    const { run } = project({
      'a.png': readFileSync(join(__dirname, '../../media/icon.png')),
      'a.data': gzipSync(String([...Array(999).keys()])).subarray(10),
      'a.txt': encode('\u4e00\u4e0a\u6728 text', 'utf16le'),
    });
    const result = run('check', '.', '--encoding', 'utf16le');
    assert.include(result, { code: 0, err: '0 findings in 1 file (2 binary files skipped).\n' });
  });

  it('is asked for in a few lines, however many files lack it', () => {
    const bytes = encode('// 今天天气很好，我们去公园散步。', 'gbk');
    const files = Object.fromEntries(Array.from({ length: 2400 }, (_, i) => [`${i}.c`, bytes]));
    const { code, err } = project(files).run('check', '.');
    const lines = err.trimEnd().split('\n');
    assert.lengthOf(lines, 7);
    assert.include(lines[0], '0.c: Line 1');
    assert.match(lines[5], /2,395 more files .*"stringsmith convert"/);
    assert.equal(code, 2);
  });
});

describe('the schema of .stringsmith.json', () => {
  it('takes version 1, and no unknown key', () => {
    const Ajv = createRequire(require.resolve('@microsoft/jest-sarif'))('ajv');
    const isValid = new Ajv().compile(schema);
    const stored = parse(readFileSync(join(__dirname, 'stored/version-1/project.jsonc'), 'utf8'));
    assert.isTrue(isValid(stored));
    assert.isFalse(isValid({ overrides: [{ files: [], rol: 'test' }] }));
  });
});
