// git itself says which files it sees, and whether a patch applies.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { assert } from 'chai';
import fc from 'fast-check';
import { encode } from 'iconv-lite';
import { DAMAGED, MENDED, project, stringsmith } from './project';

function repository(files) {
  const made = project(files);
  const home = project({}).folder;
  const env = { HOME: home, XDG_CONFIG_HOME: home, GIT_CONFIG_NOSYSTEM: '1' };
  const git = (...args: string[]) =>
    execFileSync('git', args, {
      cwd: made.folder,
      env: { ...process.env, ...env },
      stdio: 'pipe',
    }).toString();
  git('init');
  const run = (args: string[], folder = '') => stringsmith(args, { cwd: made.path(folder), env });
  const taken = (folder = '') =>
    JSON.parse(run(['check', '--format=json', '.'], folder).out).map(({ path }) =>
      path.replaceAll('\\', '/'),
    );
  const seen = (folder = '') =>
    git('-C', made.path(folder), 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
      .split('\0')
      .filter((path) => path.endsWith('.c'));
  return { ...made, home, git, run, taken, seen };
}

const damaged = (...names: string[]) => Object.fromEntries(names.map((name) => [name, DAMAGED]));

describe('with git', () => {
  before(function () {
    if (spawnSync('git', ['--version']).status !== 0) this.skip();
  });

  describe('the files that are taken', () => {
    it('are those of git ls-files', () => {
      const { git, path, home, taken, seen } = repository({
        '.gitignore': 'made/\n*.old.c\nUPPER.c\n',
        'src/.gitignore': '!made\n',
        ...damaged(
          'a.c',
          'a.old.c',
          'tracked.old.c',
          'made/tracked.c',
          'made/other.c',
          'src/made/a.c',
        ),
        ...damaged('local.c', 'mine.c', 'upper.c', 'src/local.c'),
      });
      git('add', '--force', 'tracked.old.c', 'made/tracked.c');
      writeFileSync(path('.git/info/exclude'), '/local.c');
      writeFileSync(`${home}/ignored`, 'mine.c');
      git('config', 'core.excludesFile', '~/ignored');
      git('config', 'core.ignoreCase', 'true');
      assert.sameMembers(seen(), [
        'a.c',
        'made/tracked.c',
        'src/local.c',
        'src/made/a.c',
        'tracked.old.c',
      ]);
      assert.sameMembers(taken(), seen());
      assert.sameMembers(taken('src'), seen('src'));
    });

    it("leave out a submodule's, which has its own rules when it is named", () => {
      const { git, taken, seen, run } = repository({
        '.gitignore': 'b.c',
        'sub/.gitignore': 'c.c',
        ...damaged('a.c', 'sub/a.c', 'sub/b.c', 'sub/c.c'),
      });
      git('-C', 'sub', 'init');
      git(
        '-C',
        'sub',
        '-c',
        'user.name=a',
        '-c',
        'user.email=a',
        'commit',
        '--allow-empty',
        '-m',
        'a',
      );
      git('submodule', 'add', './sub', 'sub');
      git('submodule', 'absorbgitdirs');
      assert.sameMembers(taken(), seen());
      assert.include(run(['check', '.']).err, '1 nested repository skipped');
      assert.sameMembers(taken('sub'), ['a.c', 'b.c']);
    });

    it('are those of git ls-files under random ignore files', () => {
      const names = ['a.c', 'B.c', 'a b.c', '#.c', '[1].c', '1.c'];
      const paths = ['', 'a/', 'b/', 'a/a/', 'a/b/', 'a/b/a/'].flatMap((folder) =>
        names.map((name) => folder + name),
      );
      const piece = fc.constantFrom(
        ...[
          'a',
          'b',
          'B',
          '/',
          '/',
          '*',
          '**',
          '/**',
          '**/',
          '?',
          '.c',
          '*.c',
          ' ',
          '\\ ',
          '\\#',
          '#',
        ],
        ...['[a-b]', '[!a]', '[[:digit:]]', '\\[1]', '[', '{a,b}'],
      );
      const line = fc
        .tuple(fc.constantFrom('', '', '!'), fc.array(piece, { minLength: 1, maxLength: 3 }))
        .map(([sign, pieces]) => sign + pieces.join(''));
      const ignoreFile = fc
        .array(line, { minLength: 2, maxLength: 5 })
        .map((lines) => lines.join('\n'));
      const trees = fc.sample(fc.tuple(ignoreFile, ignoreFile), { seed: 1, numRuns: 120 });
      const files = trees.map(([outer, inner], tree) => ({
        [`${tree}/.gitignore`]: outer,
        [`${tree}/a/.gitignore`]: inner,
        ...damaged(...paths.map((path) => `${tree}/${path}`)),
      }));
      const { taken, seen } = repository(Object.assign({}, ...files));
      const [ours, theirs] = [taken(), seen()];
      assert.isBelow(theirs.length, 0.9 * paths.length * trees.length);
      trees.forEach((ignoreFiles, tree) => {
        const within = (all) => all.filter((path) => path.startsWith(`${tree}/`));
        assert.sameMembers(within(ours), within(theirs), JSON.stringify(ignoreFiles));
      });
    });

    it('are known from the ignore files where git is missing', () => {
      const { git, path, folder } = repository(damaged('a.c', 'b.c'));
      git('add', 'a.c');
      writeFileSync(path('.git/info/exclude'), 'b.c');
      const { out, err } = stringsmith(['check', '.'], { cwd: folder, env: { PATH: folder } });
      assert.match(out, /^a\.c[^\n]*\n$/);
      assert.include(err, 'git cannot be run');
    });
  });

  describe('fix --diff', () => {
    const filler = (count: number) => 'int b;\n'.repeat(count);
    const filesWith = (line: string) => ({
      '.stringsmith.json': JSON.stringify({
        overrides: [
          { files: ['western.c'], encoding: 'windows-1252' },
          { files: ['chinese.c'], encoding: 'gb18030' },
        ],
      }),
      'hunks.c': [0, 0, 6, 7, 20].map((gap) => `${filler(gap)}${line}\n`).join('') + filler(9),
      'crlf.c': `int a;\r\n${line}\r\n\r\nint b;\n`,
      'cr.c': `int a;\r${line}\r`,
      'unended.c': `int a;\n${line}`,
      'unended context.c': `${line}\nint a;`,
      'marked.c': `\ufeff${line}\n`,
      'western.c': encode(`// 5 € pour le café\n${line}\n`, 'windows-1252'),
      'chinese.c': encode(`// 今天天气很好，我们去公园散步。\n${line}\n`, 'gb18030'),
      'wide.c': encode(`\ufeffint a;\r\n${line}\r\n`, 'utf16le'),
      'hair.c': encode(`\ufeff${line.replace('\u00a0', '\u200a')}\nint a;\n`, 'utf16be'),
      'src/caf\u00e9 \u6728.c': `${line}\n`,
      'src/-- a.c': `-- ${line}\n`,
      ...(process.platform !== 'win32' && { 'src/"a"\\\t\n.c': `${line}\n` }),
    });

    function expectApplies(folder: string, paths: string[], prepare?) {
      const { run, path } = repository(filesWith(DAMAGED));
      prepare?.(path);
      const { code, bytes } = run(['fix', '--diff', ...paths], folder);
      assert.equal(code, 1);
      assert.equal(readFileSync(path('unended.c'), 'utf8'), `int a;\n${DAMAGED}`);
      execFileSync('git', ['apply'], { cwd: path(folder), input: bytes, stdio: 'pipe' });
      for (const [name, content] of Object.entries(filesWith(MENDED)))
        if (name.startsWith(folder))
          assert.deepEqual(readFileSync(path(name)), Buffer.from(content), name);
      assert.include(run(['fix', '--diff', ...paths], folder), { code: 0, out: '' });
    }

    it('gives what git apply takes, byte for byte', () => expectApplies('', ['.']));
    it('does so in a subfolder', () => expectApplies('src', ['../src']));
    it('does so outside a repository', () =>
      expectApplies('src', ['.'], (path) => rmSync(path('.git'), { recursive: true })));
  });
});
