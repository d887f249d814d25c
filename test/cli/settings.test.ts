import { assert } from 'chai';
import { DAMAGED, project, stringsmith } from './project';

const OFF = { 'no-break-space': 'off' };

describe('the command line, with .vscode/settings.json', () => {
  const files = { 'a.js': DAMAGED, 'lib/b.ts': DAMAGED };
  const flaggedUnder: [settings: object, flagged: string[]][] = [
    [{ 'stringsmith.diagnostics.enabled': false }, []],
    [{ 'stringsmith.diagnostics.rules': OFF }, []],
    [{ 'stringsmith.diagnostics.rules.no-break-space': 'off' }, []],
    [{ stringsmith: { diagnostics: { rules: OFF } } }, []],
    [{ 'stringsmith.diagnostics.allowedCharacters': 'U+00A0' }, []],
    [{ 'stringsmith.diagnostics.exclude': ['lib'] }, ['a.js']],
    [{ 'stringsmith.diagnostics.exclude': ['**/*.js'] }, ['lib/b.ts']],
    [{ 'stringsmith.escape.quote': 'of no concern here' }, ['a.js', 'lib/b.ts']],
    [{ '[c][typescript]': { 'stringsmith.diagnostics.enabled': false } }, ['a.js']],
    [{ '[plaintext]': { 'stringsmith.diagnostics.exclude': ['lib'] } }, ['a.js', 'lib/b.ts']],
    [
      {
        'stringsmith.diagnostics.exclude': ['**'],
        '[typescript]': { 'stringsmith.diagnostics.exclude': [] },
      },
      ['lib/b.ts'],
    ],
    [
      {
        'stringsmith.diagnostics.rules': OFF,
        '[typescript]': { 'stringsmith.diagnostics.rules': { mojibake: 'off' } },
      },
      [],
    ],
    [
      { 'files.associations': { '*.js': 'go' }, '[go]': { 'stringsmith.diagnostics.rules': OFF } },
      ['lib/b.ts'],
    ],
  ];
  for (const [settings, flagged] of flaggedUnder) {
    it(`obeys ${JSON.stringify(settings)}`, () => {
      assert.deepEqual(project(files, settings).flagged('.'), flagged);
    });
  }

  it('reads it with a byte-order mark, comments and trailing commas', () => {
    const text = '\ufeff{\r\n  // Quiet.\r\n  "stringsmith.diagnostics.exclude": ["lib",],\r\n}';
    assert.deepEqual(project({ ...files, '.vscode/settings.json': text }).flagged('.'), ['a.js']);
  });

  it('finds it from any working folder, and for a file that is named', () => {
    const { path } = project(files, { 'stringsmith.diagnostics.exclude': ['lib/*.ts'] });
    assert.equal(stringsmith(['check', 'b.ts'], { cwd: path('lib') }).code, 0);
    assert.equal(stringsmith(['check', path('lib')]).code, 0);
  });

  it("lays a folder's own over those above it", () => {
    const inner = {
      'stringsmith.diagnostics.exclude': ['c.js'],
      '[typescript]': { 'stringsmith.diagnostics.rules': { 'no-break-space': 'error' } },
    };
    const { findings } = project(
      {
        ...files,
        'lib/c.js': DAMAGED,
        'lib/d.js': DAMAGED,
        'lib/e.js': DAMAGED,
        'lib/.vscode/settings.json': JSON.stringify(inner),
      },
      {
        'stringsmith.diagnostics.exclude': ['lib/d.js'],
        'stringsmith.diagnostics.rules': { 'no-break-space': 'hint' },
      },
    );
    assert.deepEqual(
      findings('.').map(({ severity }) => severity),
      ['hint', 'error', 'hint'],
    );
  });

  it('reads files in files.encoding', () => {
    const legacy = { 'a.js': Buffer.from(DAMAGED, 'latin1') };
    assert.deepEqual(project(legacy, { 'files.encoding': 'windows1252' }).flagged('.'), ['a.js']);
  });

  const wrong = {
    '{\n  "a": }': /settings\.json:2:8: This is not valid JSON/,
    '{ "stringsmith.diagnostics.rules": { "nbsp": "off" } }': /diagnostics\.rules.*"nbsp"/,
    '{ "[javascript]": { "files.encoding": "klingon" } }': /files\.encoding.*"klingon"/,
  };
  for (const [text, message] of Object.entries(wrong)) {
    it(`stops rather than fix by the defaults: ${JSON.stringify(text)}`, () => {
      const { run, read } = project({ ...files, '.vscode/settings.json': text });
      const { code, err } = run('fix', 'a.js');
      assert.match(err, message);
      assert.equal(code, 2);
      assert.equal(read('a.js'), DAMAGED);
    });
  }
});
