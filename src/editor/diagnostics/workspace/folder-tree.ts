import * as vscode from 'vscode';
import { isExcludedByProject } from '../../../core/project/configure';
import { enabledGlobs, globMatcher } from '../../../core/project/globs';
import { parentOf, relativeTo } from '../../../core/project/paths';
import type { Entry, Tree } from '../../../core/project/walk';
import { isRecord } from '../../../core/options/option';
import { settingsFor } from '../../settings';
import { foldersAround } from '../project-files';

const { Directory, File, SymbolicLink } = vscode.FileType;

type Listing = [name: string, type: vscode.FileType][];

/** The paths of a workspace folder that are due, less what the settings exclude. */
export function treeOf(
  root: vscode.Uri,
  isDue: (uri: vscode.Uri) => boolean,
  onUnreadable: (folder: vscode.Uri) => void,
): Tree {
  const configuration = vscode.workspace.getConfiguration(undefined, root);
  // As in a search, `false` in the second brings back what the first hides.
  const excludes = {
    ...configuration.get<object>('files.exclude'),
    ...configuration.get<object>('search.exclude'),
  };
  const ours = settingsFor({ uri: root, languageId: '' })['diagnostics.exclude'];
  const siblingRules = siblingRulesOf(excludes);
  const matchesGlob = globMatcher([...enabledGlobs(excludes), ...ours]);
  const top = root.path.replace(/\/$/, '');
  const folders = foldersAround(root);
  const uriOf = (path: string): vscode.Uri => root.with({ path: path || '/' });
  const isExcluded = (path: string): boolean =>
    !isDue(uriOf(path)) ||
    matchesGlob(relativeTo(top, path)) ||
    isExcludedByProject(folders.get(parentOf(path)!)!, path);

  const read = (folder: string): Thenable<Listing | undefined> =>
    vscode.workspace.fs.readDirectory(uriOf(folder)).then(undefined, () => undefined);
  const readText = async (path: string): Promise<string | undefined> =>
    vscode.workspace.fs.readFile(uriOf(path)).then(
      (bytes) => new TextDecoder().decode(bytes),
      () => undefined,
    );
  // The walk takes one folder at a time, and each costs a round trip to the window.
  const readAhead = new Map<string, Thenable<Listing | undefined>>();

  return {
    isExcluded,
    readText,
    async list(folder) {
      const listed = await (readAhead.get(folder) ?? read(folder));
      readAhead.delete(folder);
      if (!listed) {
        onUnreadable(uriOf(folder));
        return [];
      }
      const names = new Set(listed.map(([name]) => name));
      await folders.read(folder, [...names]);
      for (const [name, type] of listed) {
        const path = `${folder}/${name}`;
        if (type === Directory && !isExcluded(path)) readAhead.set(path, read(path));
      }
      const isHidden = (name: string): boolean =>
        siblingRules.some(
          (rule) =>
            rule.matches(relativeTo(top, `${folder}/${name}`)) && names.has(rule.siblingOf(name)),
        );
      return listed
        .filter(([name]) => !isHidden(name))
        .map(([name, type]) => ({ name, kind: kindOf(type) }));
    },
    // An extension cannot run git everywhere, so it goes by the ignore files alone, as a search does.
    async repositoryAt(folder) {
      if (!(await folders.read(folder)).isRepository) return undefined;
      const exclude = await readText(`${folder}/.git/info/exclude`);
      return { tracked: [], excludes: [exclude ?? ''], ignoresCase: false };
    },
  };
}

function kindOf(type: vscode.FileType): Entry['kind'] {
  if (type === Directory) return 'folder';
  // A link that leads nowhere is tried as a file, and so counted among the unreadable ones.
  return type & File || type === SymbolicLink ? 'file' : 'other';
}

interface SiblingRule {
  matches(path: string): boolean;
  siblingOf(name: string): string;
}

/** An exclude such as `"*.js": { "when": "$(basename).ts" }` holds only beside another file. */
function siblingRulesOf(setting: unknown): SiblingRule[] {
  return Object.entries(setting ?? {}).flatMap(([glob, value]) => {
    const when = isRecord(value) ? value.when : undefined;
    if (typeof when !== 'string') return [];
    return {
      matches: globMatcher([glob]),
      siblingOf: (name) => when.replace('$(basename)', () => name.replace(/(?<=.)\.[^.]*$/, '')),
    };
  });
}
