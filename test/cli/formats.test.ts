import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { assert } from 'chai';
import { COMMAND, DAMAGED, project, stringsmith } from './project';

const LEGACY = Buffer.from('// caf\xe9', 'latin1');

describe('--format sarif', () => {
  // The schema is of a draft that only the package's own version of Ajv reads.
  const fromPackage = createRequire(require.resolve('@microsoft/jest-sarif'));
  const Ajv = fromPackage('ajv');
  const ajv = new Ajv({ schemaId: 'auto', format: 'full' });
  ajv.addMetaSchema(fromPackage('ajv/lib/refs/json-schema-draft-04.json'));

  function validRun(out: string) {
    const log = JSON.parse(out);
    assert.isTrue(
      ajv.validate(fromPackage('./schemas/sarif-2.1.0-rtm.5.json'), log),
      ajv.errorsText(),
    );
    return log.runs[0];
  }

  it("is valid, with paths from the repository's top as addresses", () => {
    const { path } = project({
      'src/caf\u00e9 #1.js': `${DAMAGED}\n${DAMAGED}\nf("\u202e")`,
      'src/old.c': LEGACY,
    });
    const run = validRun(stringsmith(['check', '.', '--format=sarif'], { cwd: path('src') }).out);
    const [first, copy, override] = run.results;
    assert.deepEqual(first.locations[0].physicalLocation, {
      artifactLocation: { uri: 'src/caf%C3%A9%20%231.js', uriBaseId: '%SRCROOT%' },
      region: { startLine: 1, startColumn: 4, endLine: 1, endColumn: 5 },
    });
    assert.equal(run.tool.driver.rules[first.ruleIndex].id, 'no-break-space');
    assert.equal(first.fixes[0].artifactChanges[0].replacements[0].insertedContent.text, ' ');
    assert.notDeepEqual(first.partialFingerprints, copy.partialFingerprints);
    assert.deepEqual([first.level, override.level], ['warning', 'error']);
    assert.isFalse(run.invocations[0].executionSuccessful);
    assert.include(run.invocations[0].toolExecutionNotifications[0].message.text, 'old.c');
  });

  it('is valid when all is clean, by a schema that can refuse', () => {
    const { out } = project({}).run('check', '.', '--format=sarif');
    assert.isEmpty(validRun(out).results);
    assert.throws(() => validRun(out.replace('utf16CodeUnits', 'bytes')));
  });
});

describe('--format github', () => {
  it('escapes file names and text', function () {
    if (process.platform === 'win32') this.skip();
    const { run } = project({ 'a,b:c%\n.js': DAMAGED, '100%.c': LEGACY });
    const [failure, finding, end] = run('check', '.', '--format=github').out.split('\n');
    assert.match(failure, /^::error file=100%25\.c,title=Stringsmith::100%25\.c: Line 1: /);
    assert.equal(
      finding.split('::')[1],
      'warning file=a%2Cb%3Ac%25%0A.js,line=1,endLine=1,col=4,endColumn=5,title=Stringsmith (no-break-space)',
    );
    assert.equal(end, '');
  });

  it('makes a notice of information', () => {
    const { run } = project({ 'a.js': DAMAGED });
    const { code, out } = run('check', '.', '--format=github', '--rule=no-break-space=information');
    assert.deepEqual([code, out.split(' ')[0]], [0, '::notice']);
  });
});

describe('on a terminal', () => {
  function shown(text: string, env: object, ...args: string[]) {
    const { folder } = project({ 'a.js': text, 'terminal.cjs': 'process.stdout.isTTY = true;' });
    const options = {
      cwd: folder,
      node: ['-r', './terminal.cjs'],
      env: { TERM: 'xterm', NO_COLOR: '', ...env },
    };
    return stringsmith([...args, 'a.js'], options).out;
  }

  it('shows the line with what cannot be seen, and no colour under NO_COLOR', () => {
    assert.deepEqual(
      shown(`\t/*\u6728*/${DAMAGED}\r\n`, { NO_COLOR: '1' }, 'check').split('\n').slice(1),
      ['    /*\u6728*/let\u27e8U+00A0\u27e9x = 1;', '             ^^^^^^^^ warning', ''],
    );
  });

  it('has colour, and passes on none of the orders in a file', () => {
    const out = shown(`${DAMAGED} // \u001b]0;title\u0007 \u202e`, {}, 'check');
    assert.include(out, '\u001b[33m\u27e8U+00A0\u27e9\u001b[0m');
    assert.notMatch(out.replace(/\u001b\[\d+m/g, ''), /[\u001b\u0007\u202e]/);
  });

  it('shows only a part of a long line', () => {
    assert.isBelow(
      shown(`${'a;'.repeat(5000)}${DAMAGED}${'a;'.repeat(5000)}`, {}, 'check').length,
      400,
    );
  });

  it('shows in a diff what changes', () => {
    assert.include(
      shown(`${DAMAGED}\n`, { NO_COLOR: '1' }, 'fix', '--diff'),
      '-let\u27e8U+00A0\u27e9x = 1;\n+let x = 1;',
    );
  });
});

describe('a closed standard error', () => {
  it('leaves the exit code as it is', async () => {
    const { folder } = project({ 'a.js': DAMAGED });
    for (const [args, expected] of [
      [['fix', folder], 0],
      [['check', `${folder}/missing`], 2],
    ] as const) {
      const child = spawn(process.execPath, [COMMAND, ...args]);
      child.stderr.destroy();
      assert.equal((await once(child, 'exit'))[0], expected);
    }
  });
});
