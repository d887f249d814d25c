// What `stringsmith fix` would change in real source trees. Read every hunk of the patches that this
// writes: a maintainer must be able to merge each. It needs Debian 12 with a `deb-src` list.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cache, root, temporaryFolder } from '../../scripts/paths';
import { printTable } from './measure';

/** Programs in some twenty languages, with their tests, manuals and translations. */
const PACKAGES = `caddy cmake cmark-gfm curl elixir-lang enca fcitx5 fish fzf gettext git glib2.0
  golang-golang-x-text groonga groovy harfbuzz jquery jsoup keepassxc libmojolicious-perl libxml2
  luarocks mediawiki mercurial neovim node-moment ocaml-dune pandoc pango1.0 perl php8.2 phpmyadmin
  postgresql-15 python-django rails redis ruby3.1 rust-bat sqlite3 swi-prolog symfony syncthing
  tomcat10 vim weechat`.split(/\s+/);

const TREES = join(cache, 'trees');

function treeOf(name: string): string {
  const tree = join(TREES, name);
  if (existsSync(tree)) return tree;
  mkdirSync(TREES, { recursive: true });
  const cwd = temporaryFolder('source');
  execFileSync('apt-get', ['source', '-qq', '--download-only', `${name}/bookworm`], { cwd });
  const description = readdirSync(cwd).find((file) => file.endsWith('.dsc'));
  execFileSync(
    'dpkg-source',
    ['--no-check', '--no-copy', '--skip-patches', '-x', description, tree],
    { cwd },
  );
  return tree;
}

const rows = PACKAGES.map((name) => {
  const command = [join(root, 'dist/cli.js'), 'fix', '--diff', '.'];
  const options = { cwd: treeOf(name), maxBuffer: Infinity };
  const { stdout, stderr } = spawnSync(process.execPath, command, options);
  writeFileSync(join(TREES, `${name}.patch`), stdout);
  const [, fixes, left, files] = /Would fix ([\d,]+) \w+ and leave ([\d,]+) in ([\d,]+)/
    .exec(String(stderr))
    .map((count) => Number(count.replaceAll(',', '')));
  const changed = String(stdout).match(/^\+\+\+ /gm)?.length ?? 0;
  return {
    Tree: name,
    Files: files,
    'Files changed': changed,
    Fixes: fixes,
    'Findings left': left,
  };
});
const totals = Object.keys(rows[0]).map((column) => [
  column,
  column === 'Tree' ? `All ${rows.length}` : rows.reduce((sum, row) => sum + row[column], 0),
]);
printTable('fix --diff on source trees', [...rows, Object.fromEntries(totals)]);
console.log(`\nThe patches are in ${TREES}.`);
