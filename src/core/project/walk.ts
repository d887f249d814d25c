// The files that git sees. Paths are absolute, with forward slashes.
import { VERSION_CONTROL_FOLDERS } from './folders';
import { type IgnoreRules, readIgnoreRules } from './git-patterns';
import { parentOf, relativeTo } from './paths';

export interface Entry {
  name: string;
  /** A link to a folder is `other`: following it could loop. */
  kind: 'file' | 'folder' | 'other';
}

/** What git knows about a repository, besides its `.gitignore` files. */
export interface Repository {
  /** Relative to its top. */
  tracked: readonly string[];
  /** The texts of `core.excludesFile` and `.git/info/exclude`, in that order. */
  excludes: readonly string[];
  ignoresCase: boolean;
}

export interface Tree {
  list(folder: string): Promise<Entry[]>;
  /** Undefined where there is no such file. */
  readText(path: string): Promise<string | undefined>;
  /** Undefined for a folder that is not the top of one. */
  repositoryAt(folder: string): Promise<Repository | undefined>;
  isExcluded(path: string): boolean | Promise<boolean>;
  /** A submodule, or another repository inside this one. Its files are not this one's. */
  onOtherRepository?(folder: string): void;
}

/** What decides which of a folder's entries are seen. */
interface View {
  /** Nearest first. */
  ignoreFiles: { base: string; rules: IgnoreRules }[];
  /** The folder is ignored, and was entered only for its tracked files. */
  isIgnored: boolean;
  repository?: { ignoresCase: boolean; tracks(path: string): boolean };
}

const PLAIN_VIEW: View = { ignoreFiles: [], isIgnored: false };

/** Yields the files under `start` that the tree does not exclude. Ignore files count from `root` down. */
export async function* walk(
  tree: Tree,
  root: string,
  start: string = root,
): AsyncGenerator<string> {
  let view = await viewFromTop(tree, root);
  let folder = root;
  for (const name of start === root ? [] : relativeTo(root, start).split('/')) {
    view = await withIgnoreFileOf(tree, folder, view);
    folder += `/${name}`;
    // A folder that was asked for is walked even if it is ignored, so what ignores it is dropped.
    if (isIgnored(view, folder, true)) {
      const spares = (file: View['ignoreFiles'][number]): boolean =>
        !file.rules(relativeTo(file.base, folder), true);
      view = { ...view, ignoreFiles: view.ignoreFiles.filter(spares) };
    }
  }
  yield* walkFolder(tree, start, view, await tree.list(start));
}

async function* walkFolder(
  tree: Tree,
  folder: string,
  inherited: View,
  entries: Entry[],
): AsyncGenerator<string> {
  const hasIgnoreFile = entries.some(({ name }) => name === '.gitignore');
  const view = hasIgnoreFile ? await withIgnoreFileOf(tree, folder, inherited) : inherited;
  for (const { name, kind } of entries.toSorted((one, other) => (one.name < other.name ? -1 : 1))) {
    if (kind === 'other' || VERSION_CONTROL_FOLDERS.includes(name)) continue;
    const path = `${folder}/${name}`;
    const ignored = view.isIgnored || isIgnored(view, path, kind === 'folder');
    if (ignored && !view.repository?.tracks(kind === 'folder' ? `${path}/` : path)) continue;
    if (await tree.isExcluded(path)) continue;
    if (kind === 'file') yield path;
    else yield* enter(tree, path, { ...view, isIgnored: ignored });
  }
}

async function* enter(tree: Tree, folder: string, view: View): AsyncGenerator<string> {
  const entries = await tree.list(folder);
  const isTop = entries.some(({ name }) => name === '.git');
  if (!isTop || view.repository?.tracks(`${folder}/`))
    yield* walkFolder(tree, folder, view, entries);
  else if (view.repository) tree.onOtherRepository?.(folder);
  else yield* walkFolder(tree, folder, await viewFromTop(tree, folder), entries);
}

async function viewFromTop(tree: Tree, top: string): Promise<View> {
  const repository = await tree.repositoryAt(top);
  if (!repository) return PLAIN_VIEW;
  const { tracked, excludes, ignoresCase } = repository;
  const fold = (path: string): string => (ignoresCase ? path.toLowerCase() : path);
  // A folder is among them with a slash at its end.
  const paths = new Set(tracked.map(fold));
  for (const path of paths) {
    const folder = parentOf(path.replace(/\/$/, ''));
    if (folder !== undefined) paths.add(`${folder}/`);
  }
  return {
    ignoreFiles: excludes
      .map((text) => ({ base: top, rules: readIgnoreRules(text, ignoresCase) }))
      .reverse(),
    isIgnored: false,
    repository: { ignoresCase, tracks: (path) => paths.has(fold(relativeTo(top, path))) },
  };
}

async function withIgnoreFileOf(tree: Tree, base: string, view: View): Promise<View> {
  const text = await tree.readText(`${base}/.gitignore`);
  if (text === undefined) return view;
  const rules = readIgnoreRules(text, view.repository?.ignoresCase);
  return { ...view, ignoreFiles: [{ base, rules }, ...view.ignoreFiles] };
}

/** The nearest file that has a word on the path decides. */
function isIgnored({ ignoreFiles }: View, path: string, isFolder: boolean): boolean {
  for (const { base, rules } of ignoreFiles) {
    const verdict = rules(relativeTo(base, path), isFolder);
    if (verdict !== undefined) return verdict;
  }
  return false;
}
