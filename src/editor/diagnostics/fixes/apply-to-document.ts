import * as vscode from 'vscode';
import type { Edit } from '../../../core/text/edits';
import { TransformError } from '../../../core/text/transform-error';
import {
  applyToEditor,
  checkUnchanged,
  type Snapshot,
  takeSnapshot,
  toTextEdits,
} from '../../apply-edits';

/** A fix can be for a document that no editor shows, as when all files are saved. */
export async function applyToDocument(snapshot: Snapshot, edits: readonly Edit[]): Promise<void> {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const editor = [activeTextEditor, ...visibleTextEditors].find(
    (candidate) => candidate?.document === snapshot.document,
  );
  if (editor) return void (await applyToEditor(editor, snapshot, edits));
  checkUnchanged(snapshot);
  const edit = new vscode.WorkspaceEdit();
  edit.set(snapshot.document.uri, toTextEdits(snapshot, edits));
  if (await vscode.workspace.applyEdit(edit)) return;
  checkUnchanged(snapshot);
  throw new TransformError('This file is read-only.');
}

/** Gives a function that makes the change, or refuses if the text is no longer what it is now. */
export function replaceRange(
  document: vscode.TextDocument,
  range: vscode.Range,
  text: string,
): () => Promise<void> {
  const { version } = document;
  return () =>
    applyToDocument({ ...takeSnapshot(document), version }, [
      { start: document.offsetAt(range.start), end: document.offsetAt(range.end), text },
    ]);
}
