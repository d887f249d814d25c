// The one way in which Stringsmith changes a document.
import * as vscode from 'vscode';
import { type Edit, offsetMover, type Span } from '../core/text/edits';
import { toHunks } from '../core/text/hunks';
import type { LineBreak } from '../core/text/lines';
import { TransformError } from '../core/text/transform-error';
import { showWarning } from './messages';

/** A document's text and version at one moment. Offsets of edits refer to it. */
export interface Snapshot {
  document: vscode.TextDocument;
  version: number;
  text: string;
}

/** A selection as offsets, which keeps its direction. */
export interface Caret {
  anchor: number;
  active: number;
}

export function takeSnapshot(document: vscode.TextDocument): Snapshot {
  return { document, version: document.version, text: document.getText() };
}

export function caretsOf({ document, selections }: vscode.TextEditor): Caret[] {
  return selections.map(({ anchor, active }) => ({
    anchor: document.offsetAt(anchor),
    active: document.offsetAt(active),
  }));
}

export function spanOf({ anchor, active }: Caret): Span {
  return { start: Math.min(anchor, active), end: Math.max(anchor, active) };
}

export function lineBreakIn(document: vscode.TextDocument): LineBreak {
  return document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n';
}

export function lineBreakWarning(document: vscode.TextDocument): string {
  const kind = vscode.EndOfLine[document.eol];
  return `The result's line breaks were written as ${kind}: the editor holds only one kind in a file.`;
}

/** Call this after any `await`, before the snapshot's offsets are used. */
export function checkUnchanged({ document, version }: Snapshot): void {
  if (document.isClosed) throw new TransformError('The document was closed in the meantime.');
  if (document.version !== version) {
    throw new TransformError(
      'The document changed in the meantime, so it was left alone. Run the command again.',
    );
  }
}

export function toTextEdits(
  { document, text }: Snapshot,
  edits: readonly Edit[],
): vscode.TextEdit[] {
  return toHunks(text, edits).map(
    (hunk) =>
      new vscode.TextEdit(
        new vscode.Range(document.positionAt(hunk.start), document.positionAt(hunk.end)),
        hunk.text,
      ),
  );
}

/**
 * Applies ordered, disjoint edits as one undo step, or refuses. The carets, which are offsets from
 * before the edits, move with their text. Tells whether there was anything to change.
 */
export async function applyToEditor(
  editor: vscode.TextEditor,
  snapshot: Snapshot,
  edits: readonly Edit[],
  carets: readonly Caret[] = caretsOf(editor),
): Promise<boolean> {
  checkUnchanged(snapshot);
  const { document, version } = snapshot;
  const lineBreak = lineBreakIn(document);
  const held = edits.map((edit) => ({ ...edit, text: edit.text.replace(/\r\n?|\n/g, lineBreak) }));
  const textEdits = toTextEdits(snapshot, held);
  if (textEdits.length > 0) await edit(editor, snapshot, textEdits);
  if (textEdits.length > 0 && document.version === version + 1) {
    // With 1,000 edits or more, or merged ones, VS Code would put the selections in the wrong places.
    const move = offsetMover(held);
    editor.selections = carets.map(
      ({ anchor, active }) =>
        new vscode.Selection(document.positionAt(move(anchor)), document.positionAt(move(active))),
    );
  }
  if (held.some(({ text }, index) => text !== edits[index]!.text))
    showWarning(lineBreakWarning(document));
  return textEdits.length > 0;
}

async function edit(
  editor: vscode.TextEditor,
  snapshot: Snapshot,
  edits: readonly vscode.TextEdit[],
): Promise<void> {
  const closed = (): boolean => !vscode.window.visibleTextEditors.includes(editor);
  let accepted = false;
  try {
    accepted =
      !closed() &&
      (await editor.edit((builder) =>
        edits.forEach(({ range, newText }) => builder.replace(range, newText)),
      ));
  } catch (error) {
    // During long work, the news that the editor has closed arrives only with this failure.
    if (!closed()) throw error;
  }
  // A read-only editor may accept an edit and ignore it.
  if (accepted && snapshot.document.version !== snapshot.version) return;
  checkUnchanged(snapshot);
  if (closed())
    throw new TransformError(
      'The editor was closed or hidden in the meantime, so its text was left alone.',
    );
  throw new TransformError(
    'This editor is read-only. The buttons in "Transform…" copy a result or open it beside the file.',
  );
}
