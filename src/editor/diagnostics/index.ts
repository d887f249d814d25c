import type * as vscode from 'vscode';

export function registerDiagnostics(): vscode.Disposable[] {
  return [];
}
