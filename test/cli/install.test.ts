// Installs the npm package outside the checkout, as its users do, and uses every part of it.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { assert } from 'chai';
import { npm } from '../../scripts/npm.mjs';
import { manifest, root, temporaryFolder } from '../../scripts/paths';
import { DAMAGED, MENDED, project as repository } from './project';

const NOT_SOURCE = ['.cache', '.git', 'dist', 'node_modules', 'out'];

/** Packing builds, so it happens in a copy: other tests are using the checkout's build. */
function copyOfSource() {
  const copy = temporaryFolder('source');
  for (const name of readdirSync(root).filter((name) => !NOT_SOURCE.includes(name))) {
    cpSync(join(root, name), join(copy, name), { recursive: true });
  }
  return copy;
}

function tarball() {
  const copy = copyOfSource();
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');
  npm(copy, 'pack');
  return join(copy, `${manifest.name}-${manifest.version}.tgz`);
}

function committedSource() {
  const copy = copyOfSource();
  // npm installs our tools to build with, and one of vsce's would download a binary of its own.
  npm(copy, 'pkg', 'delete', 'devDependencies.@vscode/vsce');
  appendFileSync(join(copy, '.npmrc'), 'prefer-offline=true\n');
  const identity = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const git = (...words) =>
    execFileSync('git', [...identity.flatMap((setting) => ['-c', setting]), ...words], {
      cwd: copy,
      stdio: 'pipe',
    });
  git('init');
  git('add', '.');
  git('commit', '--no-verify', '--message=Source');
  return copy;
}

const gitUrl = () => `git+${pathToFileURL(committedSource())}`;

for (const [source, locate] of Object.entries({ 'a tarball': tarball, 'a git URL': gitUrl })) {
  describe(`the npm package, installed from ${source}`, function () {
    this.timeout(600_000);
    let project: string;

    function node(file: string, code: string, ...tool: string[]) {
      writeFileSync(join(project, file), code);
      return execFileSync(process.execPath, [...tool, file], {
        cwd: project,
        encoding: 'utf8',
      }).trim();
    }

    before(() => {
      project = temporaryFolder('project');
      writeFileSync(join(project, 'package.json'), '{}');
      npm(project, 'install', locate());
    });

    it('is required, and finds the tables that it loads late', () => {
      const code = `
        const { transform } = require('stringsmith');
        console.log(transform('toBytes', '\\u6728', { encoding: 'shift_jis' }));`;
      assert.match(node('use.cjs', code), /^96 d8$/i);
    });

    it('is imported by name', () => {
      const code = `
        import { fix, transform, TransformError } from 'stringsmith';
        console.log(fix('let\\u00a0x', { language: 'javascript' }));
        try { transform('unknown', ''); } catch (error) { console.log(error instanceof TransformError); }`;
      assert.equal(node('use.mjs', code), 'let x\ntrue');
    });

    it('has types that stand alone', () => {
      const code = `
        import { scan, transform, TransformError, type Finding, type ScanOptions } from 'stringsmith';
        const options: ScanOptions = { rules: { mojibake: 'off' } };
        export const findings: Finding[] = scan(transform('titleCase', 'text'), options);
        export const offset: number | undefined = new TransformError('refused').offset;
        // @ts-expect-error
        scan('text', { rules: { mojibake: 'loud' } });`;
      const tsc = [
        require.resolve('typescript/bin/tsc'),
        '--strict',
        '--noEmit',
        '--module',
        'node16',
      ];
      assert.equal(node('use.mts', code, ...tsc), '');
    });

    it('has the command', () => {
      const output = execFileSync(join('node_modules', '.bin', 'stringsmith'), ['titleCase'], {
        cwd: project,
        input: 'war and peace',
        encoding: 'utf8',
        shell: process.platform === 'win32',
      });
      assert.equal(output, 'War and Peace');
    });

    it('holds its licences, and neither sources, the extension nor other packages', () => {
      const installed = join(project, 'node_modules/stringsmith');
      const notices = readFileSync(join(installed, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8');
      assert.include(notices, 'iconv-lite');
      assert.include(notices, 'UNICODE LICENSE');
      assert.isTrue(existsSync(join(installed, 'LICENSE')));
      assert.deepEqual(readdirSync(join(installed, 'media')), ['stringsmith.schema.json']);
      assert.notInclude(readdirSync(installed), 'src');
      assert.sameMembers(readdirSync(join(installed, 'dist')), [
        'THIRD-PARTY-NOTICES.txt',
        'cli.js',
        'core.d.ts',
        'core.js',
        'lazy',
      ]);
      assert.sameMembers(readdirSync(join(project, 'node_modules')), [
        '.bin',
        '.package-lock.json',
        'stringsmith',
      ]);
    });
  });
}

describe('the hooks, run by pre-commit', function () {
  this.timeout(900_000);
  before(function () {
    if (spawnSync('pre-commit', ['--version']).status !== 0) this.skip();
  });

  it('stop a commit with damaged text, and fix it', () => {
    const repo = committedSource();
    const rev = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: repo, encoding: 'utf8' }).trim();
    const hooks = [{ id: 'stringsmith' }, { id: 'stringsmith-fix' }];
    const { folder, read } = repository({
      '.pre-commit-config.yaml': JSON.stringify({ repos: [{ repo, rev, hooks }] }),
      'a b.js': DAMAGED,
      'wide.js': Buffer.from(`\ufeff${DAMAGED}`, 'utf16le'),
      'icon.png': readFileSync(join(root, 'media/icon.png')),
    });
    const env = { ...process.env, PRE_COMMIT_HOME: temporaryFolder('pre-commit') };
    const run = (program, ...words) =>
      spawnSync(program, words, { cwd: folder, env, encoding: 'utf8' });
    run('git', 'init');
    run('git', 'add', '.');
    const { status, stdout } = run('pre-commit', 'run');
    assert.include(stdout, 'a b.js:1:4: no-break-space', stdout);
    assert.include(stdout, 'wide.js: fixed 1 problem');
    assert.deepEqual([status, String(read('a b.js'))], [1, MENDED]);
    run('git', 'add', '.');
    assert.equal(run('pre-commit', 'run').status, 0);
  });
});
