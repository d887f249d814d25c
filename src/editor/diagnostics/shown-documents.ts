import * as vscode from 'vscode';

const ALWAYS_CHECKED_SCHEMES = ['file', 'untitled'];

/** The file that a document belongs to, which for a notebook cell is the notebook. */
export function fileOf({ uri }: vscode.TextDocument): vscode.Uri {
  if (uri.scheme !== 'vscode-notebook-cell') return uri;
  const notebook = vscode.workspace.notebookDocuments.find(
    (notebook) =>
      notebook.uri.path === uri.path &&
      notebook.getCells().some(({ document }) => document.uri === uri),
  );
  return notebook?.uri ?? uri;
}

/**
 * The user's own documents that have a tab or an editor. Being open is not enough: a document
 * outlives its tab, and other extensions open many that nobody sees.
 */
export function shownDocuments(): Set<vscode.TextDocument> {
  const shown = new Set(
    [
      ...vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.flatMap(filesIn)),
      ...vscode.window.visibleTextEditors.map(({ document }) => document.uri),
    ]
      .filter(isUsersOwn)
      .map(String),
  );
  const isShown = ({ uri }: { uri: vscode.Uri }): boolean => shown.has(String(uri));
  const cells = vscode.workspace.notebookDocuments
    .filter(isShown)
    .flatMap((notebook) => notebook.getCells().map(({ document }) => document));
  return new Set([...vscode.workspace.textDocuments.filter(isShown), ...cells]);
}

function filesIn({ input }: vscode.Tab): vscode.Uri[] {
  if (input instanceof vscode.TabInputTextDiff || input instanceof vscode.TabInputNotebookDiff)
    return [input.original, input.modified];
  const hasOneFile =
    input instanceof vscode.TabInputText ||
    input instanceof vscode.TabInputNotebook ||
    input instanceof vscode.TabInputCustom;
  return hasOneFile ? [input.uri] : [];
}

/** Output panes, old revisions and the like can be neither written nor part of the workspace. */
function isUsersOwn(uri: vscode.Uri): boolean {
  return (
    ALWAYS_CHECKED_SCHEMES.includes(uri.scheme) ||
    vscode.workspace.fs.isWritableFileSystem(uri.scheme) === true ||
    vscode.workspace.getWorkspaceFolder(uri) !== undefined
  );
}
