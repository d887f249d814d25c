import type * as vscode from 'vscode';
import { type BulkFix, planBulkFix, type Reach } from '../../../core/checks/fixing/engine';
import { counted } from '../../../core/text/counted';
import { activeEditor } from '../../active-editor';
import { takeSnapshot } from '../../apply-edits';
import { showStatus } from '../../messages';
import { registerCommand } from '../../register-command';
import { scanOptionsFor } from '../check-settings';
import { selectedSpans } from '../selected-spans';
import { applyToDocument } from './apply-to-document';
import { offer, SHOW_PROBLEMS } from './fix';
import { reopenWith, rightEncodingOf } from './wrong-encoding';

export function registerFixAll(): vscode.Disposable {
  return registerCommand('fixAll', () => {
    const editor = activeEditor();
    return fixAll(editor.document, () => ({ spans: selectedSpans(editor) }));
  });
}

/**
 * Applies the safe fixes as one undo step, and says what came of it. The reach is asked for once
 * the disk has been read, since the text and the selections can change until then.
 */
export async function fixAll(document: vscode.TextDocument, reach?: () => Reach): Promise<void> {
  const right = await rightEncodingOf(document);
  if (right) {
    const message = `Nothing was changed: this file reads cleanly as ${right.label}, and was only opened with the wrong encoding.`;
    return offer(message, [reopenWith(document, right)]);
  }
  const { fixed, left, reason } = await applySafe(document, reach?.());
  const done = fixed > 0 ? `Fixed ${counted(fixed, 'problem')}.` : 'Nothing was changed.';
  const why = reason === undefined ? '' : ` (${reason})`;
  if (left > 0)
    offer(`${done} ${counted(left, 'problem needs', 'problems need')} a look${why}.`, [
      SHOW_PROBLEMS,
    ]);
  else showStatus(fixed > 0 ? done : 'Found no problems to fix.');
}

export async function fixQuietly(document: vscode.TextDocument): Promise<void> {
  if (!(await rightEncodingOf(document))) await applySafe(document);
}

async function applySafe(document: vscode.TextDocument, reach?: Reach): Promise<BulkFix> {
  const snapshot = takeSnapshot(document);
  const plan = planBulkFix(snapshot.text, scanOptionsFor(document), reach);
  if (plan.edits.length > 0) await applyToDocument(snapshot, plan.edits);
  return plan;
}
