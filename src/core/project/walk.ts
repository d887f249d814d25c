import type { Ignore } from 'ignore';
import { loadIgnore } from '../text/on-first-use';

const VERSION_CONTROL_FOLDERS = ['.git', '.hg', '.svn'];

export interface Entry {
  name: string;
  /** A link to a folder is `other`: following it could loop. */
  kind: 'file' | 'folder' | 'other';
}

/** Paths are relative to the tree's root, with forward slashes. The root is the empty path. */
export interface Tree {
  list(folder: string): Promise<Entry[]>;
  /** The text of the `.gitignore` at this path, or undefined where there is none. */
  readIgnoreFile(path: string): Promise<string | undefined>;
  isExcluded(path: string): boolean;
}

interface IgnoreFile {
  prefix: string;
  patterns: Ignore;
}

/** Yields the files under `start` that neither the tree nor a `.gitignore` from the root down excludes. */
export async function* walk(tree: Tree, start: string = ''): AsyncGenerator<string> {
  let ignoreFiles: IgnoreFile[] = [];
  let prefix = '';
  for (const name of start.split('/').filter((part) => part !== '')) {
    ignoreFiles = await withIgnoreFileOf(tree, prefix, ignoreFiles);
    prefix += `${name}/`;
    // A folder that was asked for is walked even if it is ignored, so what ignores it is dropped.
    ignoreFiles = ignoreFiles.filter((file) => !isIgnored(prefix, [file]));
  }
  yield* walkFolder(tree, prefix, ignoreFiles);
}

async function* walkFolder(
  tree: Tree,
  prefix: string,
  inherited: IgnoreFile[],
): AsyncGenerator<string> {
  const entries = await tree.list(prefix.slice(0, -1));
  const hasIgnoreFile = entries.some(({ name }) => name === '.gitignore');
  const ignoreFiles = hasIgnoreFile ? await withIgnoreFileOf(tree, prefix, inherited) : inherited;
  for (const { name, kind } of entries.toSorted((one, other) => (one.name < other.name ? -1 : 1))) {
    const path = prefix + name;
    if (VERSION_CONTROL_FOLDERS.includes(name) || tree.isExcluded(path)) continue;
    if (kind === 'file' && !isIgnored(path, ignoreFiles)) yield path;
    if (kind === 'folder' && !isIgnored(`${path}/`, ignoreFiles))
      yield* walkFolder(tree, `${path}/`, ignoreFiles);
  }
}

async function withIgnoreFileOf(
  tree: Tree,
  prefix: string,
  inherited: IgnoreFile[],
): Promise<IgnoreFile[]> {
  const text = await tree.readIgnoreFile(`${prefix}.gitignore`);
  if (text === undefined) return inherited;
  const patterns = loadIgnore()({ ignorecase: false, allowRelativePaths: true }).add(text);
  return [{ prefix, patterns }, ...inherited];
}

/** The nearest file that has a word on the path decides. */
function isIgnored(path: string, nearestFirst: readonly IgnoreFile[]): boolean {
  for (const { prefix, patterns } of nearestFirst) {
    const { ignored, unignored } = patterns.test(path.slice(prefix.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}
