// Expands the paths on the command line into files.
import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isExcludedByProject } from '../core/project/configure';
import { type Folder, repositoryOf, rootOf } from '../core/project/folders';
import type { PathTest } from '../core/project/glob-pattern';
import { deepGlobMatcher, globMatcher } from '../core/project/globs';
import { isWithin, parentOf, relativeTo } from '../core/project/paths';
import { type Entry, type Tree, walk } from '../core/project/walk';
import { folders, fromCorePath, quietly, readIfThere, toCorePath, withSlashes } from './disk';
import { settingsAround } from './folder-settings';
import { repositoryAt } from './git';
import { complain } from './output';
import { attempt } from './read-file';

const GLOB_CHARACTER = /[*?[{]/;

export interface Target {
  /** Spelled from the path that led to it. */
  shown: string;
  /** As the core takes it. */
  path: string;
  /** The working folder, and the one that was named. */
  opened: string[];
  isNamed: boolean;
}

/** The files of one run, each once. A file that is named is taken even if git ignores it. */
export class FileList {
  readonly targets: Target[] = [];
  /** The files and folders that were gone through in full. */
  readonly covered: string[] = [];
  otherRepositories: number = 0;
  private readonly byIdentity = new Map<string, Target>();
  private readonly workingFolder = toCorePath('');
  private readonly matchesExclude: PathTest;

  constructor(exclude: readonly string[] = []) {
    this.matchesExclude = deepGlobMatcher(exclude);
  }

  async add(given: string): Promise<void> {
    if (GLOB_CHARACTER.test(given) && !existsSync(given)) return this.addGlob(given);
    const real = attempt(given, () => toCorePath(realpathSync(given)));
    if (real === undefined) return;
    const path = await this.placeOf(toCorePath(given), real);
    this.covered.push(path);
    if (statSync(given).isDirectory()) return void (await this.addFolder(given, path, real));
    const target = await this.namedTarget(given, path);
    if (target) this.take(real, target);
  }

  /** Undefined for a file that `--exclude` names. The file need not exist. */
  async namedTarget(shown: string, path: string = toCorePath(shown)): Promise<Target | undefined> {
    const folder = await folders.read(parentOf(path) ?? path);
    const opened = [this.workingFolder, folder.path];
    return this.isExcluded(path, opened) ? undefined : { shown, path, opened, isNamed: true };
  }

  /** What a link leads to counts, as it would in a walk, unless that lies outside any project. */
  private async placeOf(path: string, real: string): Promise<string> {
    if (path === real) return path;
    const around = (place: string): Promise<Folder> => folders.read(parentOf(place) ?? place);
    if (repositoryOf(await around(real))) return real;
    const root = fromCorePath(rootOf(await around(path), [this.workingFolder]));
    return isWithin(toCorePath(realpathSync(root)), real) ? real : path;
  }

  private async addGlob(glob: string): Promise<void> {
    const parts = withSlashes(glob).split('/');
    const baseOf = (count: number): string =>
      count > 0 ? `${parts.slice(0, count).join('/')}/` : '.';
    // A folder such as `[id]` that exists is itself.
    const isFolder = (count: number): boolean =>
      quietly(() => statSync(baseOf(count)).isDirectory()) === true;
    let depth = 0;
    while (depth < parts.length - 1 && isFolder(depth + 1)) depth++;
    const base = baseOf(depth);
    const real = toCorePath(realpathSync(base));
    const path = await this.placeOf(toCorePath(base), real);
    const matched = await this.addFolder(
      base,
      path,
      real,
      globMatcher([parts.slice(depth).join('/')]),
    );
    if (matched === 0) complain(`${glob}: no file has this name or matches it as a glob`);
  }

  private async addFolder(
    given: string,
    start: string,
    real: string,
    matches: PathTest = () => true,
  ): Promise<number> {
    const opened = [this.workingFolder, start];
    const root = rootOf(await folders.read(start), opened);
    let count = 0;
    for await (const path of walk(this.treeFor(opened), root, start)) {
      const inside = relativeTo(start, path);
      if (!matches(inside)) continue;
      this.take(`${real}/${inside}`, { shown: join(given, inside), path, opened, isNamed: false });
      count++;
    }
    return count;
  }

  private take(identity: string, target: Target): void {
    const known = this.byIdentity.get(identity);
    if (known) return void (known.isNamed ||= target.isNamed);
    this.byIdentity.set(identity, target);
    this.targets.push(target);
  }

  /** The globs are relative to the working folder, or for a path outside it to what was named. */
  private isExcluded(path: string, opened: readonly string[]): boolean {
    const base = opened.find((folder) => isWithin(folder, path))!;
    return this.matchesExclude(relativeTo(base, path));
  }

  private treeFor(opened: readonly string[]): Tree {
    return {
      async list(folder) {
        const path = fromCorePath(folder);
        const entries = attempt(path, () => readdirSync(path, { withFileTypes: true })) ?? [];
        await folders.read(
          folder,
          entries.map(({ name }) => name),
        );
        return entries.map((entry) => ({ name: entry.name, kind: kindOf(entry) }));
      },
      readText: async (path) => readIfThere(path)?.toString(),
      repositoryAt: async (folder) => repositoryAt(fromCorePath(folder)),
      isExcluded: (path) =>
        this.isExcluded(path, opened) ||
        isExcludedByProject(folders.get(parentOf(path)!)!, path) ||
        settingsAround(dirname(path)).excludesInEveryLanguage(path),
      onOtherRepository: () => this.otherRepositories++,
    };
  }
}

/** Links are passed over, so that `fix` never writes outside what it was given. */
function kindOf(entry: Dirent): Entry['kind'] {
  if (entry.isDirectory()) return 'folder';
  return entry.isFile() ? 'file' : 'other';
}
