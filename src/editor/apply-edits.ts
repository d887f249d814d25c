import * as vscode from 'vscode';
import type { Edit } from '../core/text/edits';

/** A document's text and version at one moment. Offsets of edits refer to it. */
export interface Snapshot {
  document: vscode.TextDocument;
  version: number;
  text: string;
}

export function takeSnapshot(document: vscode.TextDocument): Snapshot {
  return { document, version: document.version, text: document.getText() };
}

export function toTextEdits({ document }: Snapshot, edits: readonly Edit[]): vscode.TextEdit[] {
  return edits.map(
    ({ start, end, text }) =>
      new vscode.TextEdit(
        new vscode.Range(document.positionAt(start), document.positionAt(end)),
        text,
      ),
  );
}

/** Applies ordered, disjoint edits as one undo step, or refuses. Cursors stay where they were. */
export async function applyToEditor(
  editor: vscode.TextEditor,
  snapshot: Snapshot,
  edits: readonly Edit[],
): Promise<void> {
  await editor.edit((builder) =>
    toTextEdits(snapshot, edits).forEach((edit) => builder.replace(edit.range, edit.newText)),
  );
}
