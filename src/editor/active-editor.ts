import * as vscode from 'vscode';
import { TransformError } from '../core/text/transform-error';

/** Refuses with the true reason when there is none. */
export function activeEditor(): vscode.TextEditor {
  const editor = vscode.window.activeTextEditor;
  if (editor) return editor;
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  // A text tab without an editor is one that VS Code keeps from extensions.
  if (input instanceof vscode.TabInputText || input instanceof vscode.TabInputTextDiff) {
    throw new TransformError(
      'VS Code does not share this file with extensions: it is over 50 MB, or was not opened as text.',
    );
  }
  throw new TransformError('Open a text editor first.');
}
