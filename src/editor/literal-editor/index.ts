// "Edit Literal": a literal's value in an editor of its own, which saving writes back.
import * as vscode from 'vscode';
import { activeEditor } from '../active-editor';
import { registerCommand } from '../register-command';
import { registerEditAction } from './code-action';
import { groupShowing, openValue } from './open';
import { SCHEME, ValueFiles } from './value-files';

export function registerLiteralEditor(): vscode.Disposable[] {
  const { workspace } = vscode;
  const files = new ValueFiles();
  return [
    workspace.registerFileSystemProvider(SCHEME, files, { isCaseSensitive: true }),
    // The code action and the hover name their place. A context menu passes only an address.
    registerCommand('editLiteral', (uri?: unknown, position?: unknown) => {
      const named = workspace.textDocuments.find((open) => open.uri.toString() === String(uri));
      if (named && position instanceof vscode.Position) return openValue(files, named, position);
      const { document, selection } = activeEditor();
      return openValue(files, document, selection.start);
    }),
    registerEditAction(),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0) files.at(document.uri)?.asTyped.noteChange();
      for (const { literal } of files.all())
        if (literal.isIn(document)) literal.noteChanges(contentChanges);
    }),
    workspace.onWillSaveTextDocument(({ document }) =>
      files.at(document.uri)?.asTyped.noteSaving(document),
    ),
    workspace.onDidSaveTextDocument(({ uri }) => files.noteSaved(uri)),
    workspace.onDidCloseTextDocument(({ uri }) => {
      // A change of language comes as a close and an open.
      if (uri.scheme === SCHEME) setTimeout(() => forgetIfClosed(files, uri));
    }),
  ];
}

function forgetIfClosed(files: ValueFiles, uri: vscode.Uri): void {
  const isOpen = vscode.workspace.textDocuments.some(
    (open) => open.uri.toString() === uri.toString(),
  );
  if (!isOpen && !groupShowing(uri)) files.forget(uri);
}
