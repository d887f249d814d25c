import * as vscode from 'vscode';
import type { Finding } from '../../../core/checks/finding';
import { scan } from '../../../core/checks/scan';
import { counted } from '../../../core/text/counted';
import type { Edit, Span } from '../../../core/text/edits';
import { activeEditor } from '../../active-editor';
import { caretsOf, spanOf, takeSnapshot } from '../../apply-edits';
import { showStatus } from '../../messages';
import { registerCommand } from '../../register-command';
import { scanOptionsFor } from '../check-settings';
import { applyToDocument } from './apply-to-document';
import { offer, SHOW_PROBLEMS } from './fix';
import { reopenWith, rightEncodingOf } from './wrong-encoding';

/** Picks the findings that a bulk fix is about. */
export type Choose = (findings: Finding[]) => Finding[];

export function registerFixAll(): vscode.Disposable {
  return registerCommand('fixAll', () => {
    const editor = activeEditor();
    return fixAll(editor.document, (findings) => withinSelections(findings, editor));
  });
}

export function ofRule(rule: string): Choose {
  return (findings) => findings.filter((finding) => finding.rule === rule);
}

export function editOf({ start, end, replacement = '' }: Finding): Edit {
  return { start, end, text: replacement };
}

/** Applies the safe fixes as one undo step, and says what came of it. */
export async function fixAll(document: vscode.TextDocument, choose?: Choose): Promise<void> {
  const right = await rightEncodingOf(document);
  if (right) {
    const message = `Nothing was changed: this file reads cleanly as ${right.label}, and was only opened with the wrong encoding.`;
    return offer(message, [reopenWith(document, right)]);
  }
  const { fixed, left } = await applySafe(document, choose);
  const done = fixed > 0 ? `Fixed ${counted(fixed, 'problem')}.` : 'Nothing is safe to fix unseen.';
  if (left > 0) offer(`${done} ${counted(left, 'problem needs', 'problems need')} a look.`, [SHOW_PROBLEMS]);
  else showStatus(fixed > 0 ? done : 'Found no problems to fix.');
}

export async function fixQuietly(document: vscode.TextDocument): Promise<void> {
  if (!(await rightEncodingOf(document))) await applySafe(document);
}

async function applySafe(
  document: vscode.TextDocument,
  choose: Choose = (findings) => findings,
): Promise<{ fixed: number; left: number }> {
  const snapshot = takeSnapshot(document);
  const findings = choose(scan(snapshot.text, scanOptionsFor(document)));
  const edits = findings.filter(({ safe }) => safe).map(editOf);
  if (edits.length > 0) await applyToDocument(snapshot, edits);
  return { fixed: edits.length, left: findings.length - edits.length };
}

/** With nothing selected, that is all of them. */
function withinSelections(findings: Finding[], editor: vscode.TextEditor): Finding[] {
  const spans: Span[] = caretsOf(editor)
    .map(spanOf)
    .filter(({ start, end }) => start < end)
    .sort((one, other) => one.start - other.start);
  if (spans.length === 0) return findings;
  let next = 0;
  return findings.filter(({ start, end }) => {
    while (next < spans.length && spans[next]!.end < end) next++;
    return next < spans.length && spans[next]!.start <= start;
  });
}
