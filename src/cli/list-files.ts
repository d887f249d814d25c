// Expands the paths on the command line into files.
import { type Dirent, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { type Entry, type Tree, walk } from '../core/files/walk';
import { settingsAround, withSlashes } from './folder-settings';
import { attempt } from './read-file';

/** Each is spelled from the path that led to it. A file that is named is taken even if git ignores it. */
export async function* listFiles(paths: readonly string[]): AsyncGenerator<string> {
  for (const given of paths) {
    const stats = attempt(given, () => statSync(given));
    if (!stats?.isDirectory()) {
      if (stats) yield given;
      continue;
    }
    const folder = resolve(given);
    const root = ignoreRootOf(folder);
    for await (const path of walk(treeAt(root), withSlashes(relative(root, folder)))) {
      yield join(given, relative(folder, join(root, path)));
    }
  }
}

/** Where `.gitignore` files start to count: the repository's top, or else the working folder. */
function ignoreRootOf(folder: string): string {
  let fallback = folder;
  for (let above = folder; ; above = dirname(above)) {
    if (existsSync(join(above, '.git'))) return above;
    if (above === process.cwd()) fallback = above;
    if (dirname(above) === above) return fallback;
  }
}

function treeAt(root: string): Tree {
  return {
    async list(folder) {
      const path = join(root, folder);
      const entries = attempt(path, () => readdirSync(path, { withFileTypes: true })) ?? [];
      return entries.map((entry) => ({ name: entry.name, kind: kindOf(path, entry) }));
    },
    async readIgnoreFile(name) {
      const path = join(root, name);
      return existsSync(path) ? attempt(path, () => readFileSync(path, 'utf8')) : undefined;
    },
    isExcluded(name) {
      const path = join(root, name);
      const folder = settingsAround(dirname(path));
      return folder.for(folder.languageOf(path)).excludes(path);
    },
  };
}

function kindOf(folder: string, entry: Dirent): Entry['kind'] {
  if (entry.isDirectory()) return 'folder';
  const path = join(folder, entry.name);
  const isFile = entry.isSymbolicLink()
    ? existsSync(path) && statSync(path).isFile()
    : entry.isFile();
  return isFile ? 'file' : 'other';
}
