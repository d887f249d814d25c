import * as vscode from 'vscode';
import { enabledGlobs, globMatcher } from '../../../core/project/globs';
import type { Entry, Tree } from '../../../core/project/walk';
import { isRecord } from '../../../core/options/option';
import { settingsFor } from '../../settings';

const { Directory, File, SymbolicLink } = vscode.FileType;

type Listing = [name: string, type: vscode.FileType][];

/** The paths of a workspace folder that are due, less what the settings exclude. */
export function treeOf(
  root: vscode.Uri,
  isDue: (path: string) => boolean,
  onUnreadable: (folder: vscode.Uri) => void,
): Tree {
  const configuration = vscode.workspace.getConfiguration(undefined, root);
  const excludes = [configuration.get('files.exclude'), configuration.get('search.exclude')];
  const ours = settingsFor({ uri: root, languageId: '' })['diagnostics.exclude'];
  const siblingRules = excludes.flatMap(siblingRulesOf);
  const matchesGlob = globMatcher([...excludes.flatMap(enabledGlobs), ...ours]);
  const isExcluded = (path: string): boolean => !isDue(path) || matchesGlob(path);

  const read = (folder: string): Thenable<Listing | undefined> =>
    vscode.workspace.fs
      .readDirectory(vscode.Uri.joinPath(root, folder))
      .then(undefined, () => undefined);
  // The walk takes one folder at a time, and each costs a round trip to the window.
  const readAhead = new Map<string, Thenable<Listing | undefined>>();

  return {
    isExcluded,
    async list(folder) {
      const listed = await (readAhead.get(folder) ?? read(folder));
      readAhead.delete(folder);
      if (!listed) {
        onUnreadable(vscode.Uri.joinPath(root, folder));
        return [];
      }
      const prefix = folder && `${folder}/`;
      for (const [name, type] of listed) {
        const path = prefix + name;
        if (type === Directory && !isExcluded(path)) readAhead.set(path, read(path));
      }
      const names = new Set(listed.map(([name]) => name));
      const isHidden = (name: string): boolean =>
        siblingRules.some((rule) => rule.matches(prefix + name) && names.has(rule.siblingOf(name)));
      return listed
        .filter(([name]) => !isHidden(name))
        .map(([name, type]) => ({ name, kind: kindOf(type) }));
    },
    async readIgnoreFile(path) {
      return vscode.workspace.fs.readFile(vscode.Uri.joinPath(root, path)).then(
        (bytes) => new TextDecoder().decode(bytes),
        () => undefined,
      );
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
