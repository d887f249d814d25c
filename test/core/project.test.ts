import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { findEncoding } from '../../src/core/charsets/code-pages';
import { associatedLanguage } from '../../src/core/project/associations';
import { readEditorConfig } from '../../src/core/project/editor-config';
import { readAttributes, readIgnoreRules } from '../../src/core/project/git-patterns';
import { deepGlobMatcher, exactGlob, globMatcher } from '../../src/core/project/globs';
import { obstacleIn } from '../../src/core/project/pipeline';
import { allowingEdits, readProjectFile } from '../../src/core/project/project-file';
import { applyEdits } from '../../src/core/text/edits';
import { TransformError } from '../../src/core/text/transform-error';
import { awkwardText, forAll } from './properties';

const globText = fc.string({
  unit: fc.constantFrom(...'ab/*?[]{},!^-\\:."# \n\u{1f600}', '**', '[:alpha:]', '\ud800', '1..3'),
  maxLength: 14,
});

describe('globs', () => {
  const cases: [glob: string, matching: string, other: string][] = [
    ['app/(shop)/**', 'app/(shop)/a.js', 'app/shop/a.js'],
    ['[!a].js', 'b.js', 'a.js'],
    ['*.{js}', 'a.js', 'a.{js}'],
    ['{**/*.js,b}', 'x/y/a.js', 'x/b'],
    ['*.js', 'a.js', 'src/a.js'],
    ['./lib/', 'lib/a/b.js', 'library'],
    ['*.{a,{b,c}}', 'x.c', 'x.d'],
    ['\\[id\\]', '[id]', 'i'],
    ['{a', '{a', 'a'],
  ];
  for (const [glob, matching, other] of cases) {
    it(`${glob} takes ${matching}, and not ${other}`, () => {
      assert.deepEqual([matching, other].map(globMatcher([glob])), [true, false]);
    });
  }

  it('of a project file may be written on any system', () => {
    const matches = deepGlobMatcher(['old\\**\\*.c', 'cafe\u0301', 'th\u00e9', '\\[id\\]']);
    for (const path of ['old/x/a.c', 'x/caf\u00e9/a', 'the\u0301', 'x/[id]'])
      assert.ok(matches(path), path);
    assert.equal(matches('x/old/a.c'), false);
  });

  it('end even with many stars', () => {
    assert.equal(exactGlob(`${'*a'.repeat(40)}b`)('a'.repeat(250)), false);
  });

  it('match alike in both engines', () => {
    forAll(globText, globText, (glob, path) => {
      const [plain, forked] = [`x${glob}x`, `{}{}{}{}x${glob}x`];
      const text = `x${path.toWellFormed()}x`;
      assert.equal(exactGlob(plain)(text), exactGlob(forked)(text));
    });
  });

  it('give a language by the longest association, and never by a folder', () => {
    const associations = { '*.page.x': 'go', '*.x': 'c', '**/parts': 'rust', 'views/*.y': 'java' };
    const languageOf = (path) => associatedLanguage(path, '', associations);
    assert.deepEqual(['/a.page.x', '/parts/a.unheard-of'].map(languageOf), ['go', undefined]);
    assert.notEqual(languageOf('/views/a.y'), 'java');
  });
});

describe("other tools' files", () => {
  const charsetOf = (text, path) =>
    readEditorConfig(text).charsets.findLast(({ matches }) => matches(path))?.name;

  it('.editorconfig has its own globs', () => {
    const sections = {
      '*.c': 'x/a.c',
      'lib/**.c': 'lib/x/a.c',
      '/a.c': 'a.c',
      'a{1..12}.c': 'a11.c',
      '{a}.c': '{a}.c',
    };
    for (const [section, path] of Object.entries(sections))
      assert.equal(charsetOf(`[${section}]\n charset = latin1 ; old`, path), 'latin1', section);
    assert.equal(charsetOf('[/a.c]\ncharset=latin1\n[b.c]\n#charset=latin1', 'x/a.c'), undefined);
  });

  it('.gitattributes has macros, quoted names, and no folders', () => {
    const text = '[attr]made linguist-generated\n"caf\\303\\251 1.c" made\nlib/ linguist-vendored';
    const [made, vendored] = readAttributes(text);
    assert.deepEqual(
      [made.matches('x/caf\u00e9 1.c', false), [...made.roles]],
      [true, [['generated', true]]],
    );
    assert.equal(vendored.matches('lib/a.c', false), false);
  });

  it('are read whatever they hold', () => {
    forAll(globText, globText, (glob, path) => {
      assert.ok([true, false, undefined].includes(readIgnoreRules(glob, true)(path, false)));
      assert.ok(['latin1', undefined].includes(charsetOf(`[${glob}]\ncharset=latin1`, path)));
      for (const { matches } of readAttributes(`${glob} linguist-vendored`))
        assert.equal(typeof matches(path, false), 'boolean');
    });
  });
});

describe('.stringsmith.json', () => {
  const mistakes = {
    '{ "rules": }': /^p:1:12: This is not valid JSON: value expected/,
    '[]': /^p:1:1: This must be an object, not a list/,
    '{\n"version": 2, "later": 1 }': /^p:2:1: Version 2 .* newer Stringsmith/,
    '{ "version": "1" }': /^p:1:3: "version" must be a whole number/,
    '{ "exclude": "a" }': /^p:1:3: "exclude" must be a list/,
    '{ "exclude": ["a",\n"!b"] }': /^p:2:1: "exclude" cannot be negated/,
    '{ "rules": { "mojibake": "off",\n"nbsp": "off" } }': /^p:2:1: "rules" names no known rule/,
    '{ "allowedCharacters": 7 }': /^p:1:3: "allowedCharacters" must be text/,
    '{ "encoding": "gbk" }': /^p:1:3: There is no key "encoding" here/,
    '{ "overrides": [\n{ "role": "test" }] }': /^p:2:1: "files" is required/,
    '{ "overrides": [{ "files": ["a"],\n"role": "boss" }] }': /^p:2:1: "role" must be one of/,
    '{ "overrides": [{ "files": ["a"],\n"encoding": "klingon" }] }': /^p:2:1: .*"klingon"/,
    '{ "__proto__": {} }': /^p:1:3: There is no key "__proto__"/,
  };
  for (const [text, message] of Object.entries(mistakes)) {
    it(`is refused with the place: ${JSON.stringify(text)}`, () => {
      assert.throws(() => readProjectFile('p', text), { message });
    });
  }

  it('is read, or refused with a place, whatever the text', () => {
    const whole = readFileSync(join(__dirname, '../cli/stored/version-1/project.jsonc'), 'utf8');
    const spliced = fc
      .tuple(fc.nat(whole.length), fc.nat(12), fc.oneof(awkwardText, globText, fc.json()))
      .map(([at, length, piece]) => whole.slice(0, at) + piece + whole.slice(at + length));
    const key = fc.constantFrom(
      'version',
      'exclude',
      'rules',
      'allowedCharacters',
      'files',
      'role',
      'encoding',
    );
    const keys = fc.dictionary(key, fc.oneof(fc.jsonValue(), fc.array(globText)), { maxKeys: 2 });
    const shaped = fc.oneof(
      keys,
      keys.map((one) => ({ overrides: [{ files: ['a'], ...one }] })),
    );
    forAll(
      fc.oneof(
        spliced,
        shaped.map((value) => JSON.stringify(value)),
      ),
      (text) => {
        let parts;
        try {
          parts = readProjectFile('p', text);
        } catch (error) {
          assert.ok(error instanceof TransformError, error);
          return assert.match(error.message, /^p:\d+:\d+: /);
        }
        for (const { excludes } of parts) assert.equal(typeof excludes('a/b'), 'boolean');
      },
    );
  });

  it('takes an allowed character where the value in force stands', () => {
    const allowing = (text, path) =>
      applyEdits(
        text,
        allowingEdits(text, path, (old = '') => `${old}+`),
      );
    const text =
      '{ "allowedCharacters": "a", "overrides": [{ "files": ["*.c"], "allowedCharacters": "b" }] }';
    const valuesIn = (edited) =>
      readProjectFile('p', edited).map(({ choices }) => choices.allowedCharacters);
    assert.deepEqual(valuesIn(allowing(text, 'x.c')), ['a', 'b+']);
    assert.deepEqual(valuesIn(allowing(text, 'x.h')), ['a+', 'b']);
    for (const empty of ['', '{}', '// Ours.\n', '{ "exclude": [], }'])
      assert.deepEqual(valuesIn(allowing(empty, 'x.c')), ['+'], empty);
  });
});

describe('what keeps a whole file from being fixed', () => {
  const utf8 = Buffer.from('Voil\u00e0 le caf\u00e9.');

  it('is nothing, for a file that is read rightly', () => {
    assert.equal(obstacleIn(utf8, 'utf8'), undefined);
    assert.equal(obstacleIn(utf8, 'utf8', findEncoding('latin1')), undefined);
  });

  it('is the wrong encoding', () => {
    assert.equal(obstacleIn(utf8, 'windows1252').right.id, 'utf8');
  });

  it('is bytes that would not be written back', () => {
    assert.deepEqual(obstacleIn(Buffer.concat([utf8, utf8, Buffer.of(0xff)]), 'utf8'), {
      kind: 'lossy',
    });
  });
});
