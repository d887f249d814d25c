import { writeFileSync } from 'node:fs';
import { assert } from 'chai';
import { manifest } from '../../scripts/paths';
import { flagName } from '../../src/cli/flags';
import { catalog } from '../../src/core/catalog';
import { allOptionsOf } from '../../src/core/transforms/run';
import { project, stringsmith } from './project';

const filter = (input, ...args: string[]) => stringsmith(args, { input });

/** The flags that stand for an options object. */
function flagsFor(transform, options = {}) {
  return Object.entries(options).flatMap(([name, value]) => {
    const option = allOptionsOf(transform)[name];
    const flag = `--${flagName(name, option)}`;
    if (option.kind === 'flag') return value === option.default ? [] : [flag];
    if (option.kind !== 'pairs')
      return [value]
        .flat()
        .flatMap((item) => [
          flag,
          option.isVerbatim ? item : String(item).replaceAll('\\', '\\\\'),
        ]);
    const file = project({}).path('pairs.json');
    writeFileSync(file, JSON.stringify(value));
    return [flag, file];
  });
}

describe('stringsmith <transform>', () => {
  for (const transform of catalog) {
    it(`gives the example of ${transform.id}`, () => {
      const { input, options, output } = transform.example;
      const result = filter(input, transform.id, ...flagsFor(transform, options));
      assert.include(result, { code: 0, out: output });
    });
  }

  const cases: [input: string, args: string[], output: string][] = [
    ['', ['upperCase'], ''],
    ['a\r\nb\rc\n', ['upperCase'], 'A\r\nB\rC\n'],
    ['i', ['upperCase', '--locale=tr'], '\u0130'],
    ['one two three', ['slugify', '--max-length', '10'], 'one-two'],
    ['a b c', ['removeWords', '--words', 'a', '--words', 'c'], 'b'],
    ['abc', ['upperCaseAt', '--positions', '1', '--positions', '3'], 'AbC'],
    ['a\nb\n', ['joinLines', '--separator', '--'], 'a--b\n'],
    ['a\nb', ['joinLines', '--separator', '\\t'], 'a\tb'],
    ['a\nb', ['joinLines', '--separator', ''], 'ab'],
    ['a\0b\0c\n', ['stripInvalid'], 'abc\n'],
    ['\u00e9', ['encodeBase64', '--encoding', 'latin1'], '6Q=='],
  ];
  for (const [input, args, out] of cases) {
    it(`turns ${JSON.stringify(input)} into ${JSON.stringify(out)} with ${args.join(' ')}`, () => {
      assert.include(filter(input, ...args), { code: 0, out, err: '' });
    });
  }

  it('passes on input that is larger than a pipe, with no character split', () => {
    const count = 500_000;
    assert.isTrue(filter('\u00e9 '.repeat(count), 'upperCase').out === '\u00c9 '.repeat(count));
  });

  it('answers in the encoding of its input', () => {
    const forms = [
      ['\ufeff', 'utf8'],
      ['\ufeff', 'utf16le'],
      ['', 'utf16le'],
    ];
    for (const [mark, encoding] of forms) {
      const { bytes } = filter(Buffer.from(`${mark}one tw\u00f6\r\n`, encoding), 'reverseWords');
      assert.deepEqual(bytes, Buffer.from(`${mark}tw\u00f6 one\r\n`, encoding));
    }
  });

  it('refuses a code page until --stdio-encoding names it', () => {
    const input = Buffer.from('caf\xe9', 'latin1');
    const refused = filter(input, 'upperCase');
    assert.include(refused, { code: 2, out: '' });
    assert.include(refused.err, 'use --stdio-encoding windows-1252');
    const { bytes } = filter(input, 'upperCase', '--stdio-encoding', 'windows-1252');
    assert.equal(bytes.toString('latin1'), 'CAF\xc9');
  });

  it('prints nothing for text that is refused, and says where', () => {
    const result = filter('ok\nno \u6728', 'toBytes', '--encoding', 'ascii');
    assert.include(result, { code: 2, out: '' });
    assert.include(result.err, 'Line 2, column 4: ');
  });

  it('reads --pairs as a spreadsheet saves it, and names a list that is wrong', () => {
    const { path } = project({
      'pairs.txt': Buffer.from('\ufeffcat\tdog\r\ndog\tcat\r\n', 'utf16le'),
      'wrong.txt': 'a\tb\na\tc\n',
    });
    assert.equal(filter('cat dog', 'replaceMany', '--pairs', path('pairs.txt')).out, 'dog cat');
    assert.match(filter('', 'replaceMany', '--pairs', path('wrong.txt')).err, /wrong\.txt: Line 2/);
  });
});

describe('the usage of stringsmith', () => {
  it('--help lists every command and flag, within 80 columns', () => {
    const { code, out } = stringsmith(['--help']);
    assert.equal(code, 0);
    assert.notMatch(out, /^.{81}/m);
    const words = out.split(/\s+/);
    assert.includeMembers(words, ['check', 'fix', '--dry-run', '--format', '--stdio-encoding']);
    for (const transform of catalog) {
      const flags = Object.entries(allOptionsOf(transform)).map((pair) => `--${flagName(...pair)}`);
      assert.includeMembers(words, [transform.id, ...flags]);
      assert.include(words.join(' '), transform.description);
    }
  });

  it('COMMAND --help lists only the flags of that command', () => {
    assert.include(stringsmith(['slugify', '--help']).out, '--max-length N');
    assert.notInclude(stringsmith(['check', '--help']).out, '--dry-run');
  });

  it('--version prints the version', () => {
    assert.equal(stringsmith(['--version']).out, `${manifest.version}\n`);
  });

  const mistakes = {
    '': 'Name a command',
    chek: 'no command "chek"',
    check: 'Name at least one file',
    'check . --dry-run': 'no option "--dry-run"',
    'check . --format xml': '--format must be one of text, json',
    'check . --format': '--format needs a value',
    'fix . --dry-run=no': '--dry-run takes no value',
    'check . --encoding klingon': '"klingon"',
    'slugify --max-length ten': '--max-length must be a whole number',
    removeWords: '--words is required',
    'upperCase notes.txt': 'reads standard input',
    'replaceMany --pairs missing.csv': 'missing.csv: no such file',
  };
  for (const [line, message] of Object.entries(mistakes)) {
    it(`"${line}" is refused in one line, with exit code 2`, () => {
      const { code, out, err } = project({}).run(...line.split(' ').filter(Boolean));
      assert.match(err, /^stringsmith: .*\n$/);
      assert.include(err, message);
      assert.deepEqual([code, out], [2, '']);
    });
  }
});
