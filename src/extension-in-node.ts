// In a remote window, VS Code's own reading sends each file to the user's machine and back.
import { readFile, stat } from 'node:fs/promises';
import type { ExtensionContext } from 'vscode';
import { readLocalFilesWith } from './editor/diagnostics/workspace/file-reader';
import { activate as activateExtension } from './extension';

export function activate(context: ExtensionContext): void {
  readLocalFilesWith({
    stat: ({ fsPath }) => stat(fsPath),
    readFile: ({ fsPath }) => readFile(fsPath),
  });
  activateExtension(context);
}
