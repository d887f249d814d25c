// "Inspect Selection": a page about the selected text, beside the editor.
import * as vscode from 'vscode';
import { TransformError } from '../../core/text/transform-error';
import { lineBreakIn } from '../apply-edits';
import { inspectorPage } from './inspector-page';
import { type Origin, targetsOf } from './plan';

let panel: vscode.WebviewPanel | undefined;

export async function inspectSelection(origin: Origin): Promise<void> {
  const { document, text } = origin.snapshot;
  const pieces = targetsOf(origin, 'line').map(({ start, end }) => text.slice(start, end));
  if (pieces.length === 0)
    throw new TransformError('There is no text to inspect. Select some first.');
  if (panel) {
    panel.reveal(undefined, true);
  } else {
    const where = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    panel = vscode.window.createWebviewPanel('stringsmith.inspector', 'Inspect Selection', where, {
      localResourceRoots: [],
    });
    panel.onDidDispose(() => (panel = undefined));
  }
  panel.webview.html = inspectorPage(pieces.join(lineBreakIn(document)), pieces.length);
}
