import type * as vscode from 'vscode';

export function registerCommands(): vscode.Disposable[] {
  return [];
}
