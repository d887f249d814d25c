// Reads the project's own files for the core, and reads them again when they change.
import * as vscode from 'vscode';
import type { Site } from '../../core/project/configure';
import { CONFIGURING_FILES, type Disk, Folders } from '../../core/project/folders';
import { nameOf, parentOf } from '../../core/project/paths';
import { showError } from '../messages';

const changed = new vscode.EventEmitter<vscode.Uri>();
/** Gives the folder whose files may now be configured otherwise. */
export const onDidChangeProjectFiles: vscode.Event<vscode.Uri> = changed.event;

const toldMistakes = new Set<string>();
/** By scheme and authority. */
const disks = new Map<string, Folders>();

export function registerProjectFiles(): vscode.Disposable[] {
  const onTouched = (uri: vscode.Uri): void => {
    if (CONFIGURING_FILES.includes(nameOf(uri.path))) forgetFolder(vscode.Uri.joinPath(uri, '..'));
  };
  const onMoved = (uri: vscode.Uri): void => {
    if (nameOf(uri.path) === '.git') forgetFolder(vscode.Uri.joinPath(uri, '..'));
    // A folder that is moved or deleted brings no event for the files in it.
    else if (foldersAround(uri).get(uri.path)) forgetFolder(uri);
    else onTouched(uri);
  };
  const watcher = vscode.workspace.createFileSystemWatcher('**/*');
  return [
    watcher,
    watcher.onDidCreate(onMoved),
    watcher.onDidDelete(onMoved),
    watcher.onDidChange(onTouched),
    // Outside the workspace, nothing is watched.
    vscode.workspace.onDidSaveTextDocument(({ uri }) => onTouched(uri)),
    vscode.workspace.onDidChangeWorkspaceFolders(() => disks.clear()),
    changed,
  ];
}

export function forgetFolder(folder: vscode.Uri): void {
  disks.set(diskKeyOf(folder), foldersAround(folder).without(folder.path.replace(/\/$/, '')));
  changed.fire(folder);
}

/** Once for each mistake in a project file. */
export function tellMistake(mistake: Error | undefined): void {
  if (!mistake || toldMistakes.has(mistake.message)) return;
  toldMistakes.add(mistake.message);
  showError(`${mistake.message} Nothing is fixed in bulk until this is corrected.`);
}

export function foldersAround(uri: vscode.Uri): Folders {
  let folders = disks.get(diskKeyOf(uri));
  if (!folders) disks.set(diskKeyOf(uri), (folders = new Folders(diskOf(uri))));
  return folders;
}

export async function readSite(file: vscode.Uri): Promise<Site> {
  return siteIn(await foldersAround(file).read(parentOf(file.path) ?? ''), file);
}

/** Undefined until the file's folder has been read, and again once something has changed. */
export function knownSite(file: vscode.Uri): Site | undefined {
  const folder = foldersAround(file).get(parentOf(file.path) ?? '');
  return folder && siteIn(folder, file);
}

function siteIn(folder: Site['folder'], file: vscode.Uri): Site {
  const top = vscode.workspace.getWorkspaceFolder(file)?.uri.path.replace(/\/$/, '');
  // Cut from the file's own path, since a drive letter can come in either case.
  return {
    path: file.path,
    folder,
    opened: top === undefined ? [] : [file.path.slice(0, top.length)],
  };
}

function diskKeyOf({ scheme, authority }: vscode.Uri): string {
  return `${scheme}://${authority}`;
}

export function diskOf(anyUri: vscode.Uri): Disk {
  const { workspace } = vscode;
  const uriOf = (path: string): vscode.Uri =>
    anyUri.with({ path: path || '/', query: '', fragment: '' });
  // On a virtual disk, what lies above the workspace may be slow to list, or mean nothing.
  const isReal = ['file', 'vscode-remote'].includes(anyUri.scheme);
  return {
    async namesIn(folder) {
      if (!isReal && !workspace.getWorkspaceFolder(uriOf(folder))) return [];
      const listing = await workspace.fs.readDirectory(uriOf(folder)).then(undefined, () => []);
      return listing.map(([name]) => name);
    },
    read: async (path) => workspace.fs.readFile(uriOf(path)).then(undefined, () => undefined),
    shown: (path) => workspace.asRelativePath(uriOf(path)),
  };
}
