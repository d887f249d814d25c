// Expands the paths on the command line into files.
import {
  type Dirent,
  existsSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { type Entry, type Tree, walk } from '../core/project/walk';
import { settingsAround, withSlashes } from './folder-settings';
import { attempt } from './read-file';

/** Each file once, spelled from the path that led to it. */
export async function* listFiles(paths: readonly string[]): AsyncGenerator<string> {
  const seen = new Set<string>();
  for (const given of paths) {
    const real = attempt(given, () => realpathSync(given));
    if (real === undefined) continue;
    // A file that is named is taken even if git ignores it.
    for await (const inside of statSync(given).isDirectory() ? filesIn(resolve(given)) : ['']) {
      const identity = join(real, inside);
      if (!seen.has(identity)) yield inside === '' ? given : join(given, inside);
      seen.add(identity);
    }
  }
}

async function* filesIn(folder: string): AsyncGenerator<string> {
  const root = ignoreRootOf(folder);
  for await (const path of walk(treeAt(root), withSlashes(relative(root, folder))))
    yield relative(folder, join(root, path));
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
      return entries.map((entry) => ({ name: entry.name, kind: kindOf(entry) }));
    },
    async readIgnoreFile(name) {
      const path = join(root, name);
      return existsSync(path) ? attempt(path, () => readFileSync(path, 'utf8')) : undefined;
    },
    isExcluded(name) {
      const path = join(root, name);
      return settingsAround(dirname(path)).excludesInEveryLanguage(path);
    },
  };
}

/** Links are passed over, so that `fix` never writes outside what it was given. */
function kindOf(entry: Dirent): Entry['kind'] {
  if (entry.isDirectory()) return 'folder';
  return entry.isFile() ? 'file' : 'other';
}
