// Shows fixes in the refactor preview, where nothing changes until the user applies it.
import * as vscode from 'vscode';
import type { Finding } from '../../../core/checks/finding';
import { editOf, planBulkFix } from '../../../core/checks/fixing/engine';
import { scan } from '../../../core/checks/scanning/scan';
import { counted } from '../../../core/text/counted';
import { takeSnapshot, toTextEdits } from '../../apply-edits';
import { showInformation, showStatus, showWarning } from '../../messages';
import { scanOptionsFor } from '../check-settings';
import { diskStampOf, isLossy, rightEncodingOf } from './wrong-encoding';

interface Proposal {
  document: vscode.TextDocument;
  version: number;
  diskStamp: string | undefined;
  edits: vscode.TextEdit[];
}

/** Every fix of one rule, safe or not, for the user to tick. */
export async function previewRule(document: vscode.TextDocument, rule: string): Promise<void> {
  const snapshot = takeSnapshot(document);
  const findings = scan(snapshot.text, scanOptionsFor(document)).filter(
    (finding) => finding.rule === rule && finding.replacement !== undefined,
  );
  const edit = new vscode.WorkspaceEdit();
  const groups = byReason(findings);
  for (const [reason, group] of groups) {
    const label = reason === undefined ? rule : `Not fixed in bulk: ${reason}`;
    // The preview shows its headings only when there are several.
    if (reason !== undefined && groups.size === 1)
      void showInformation(`${label}. Tick the fixes that you want.`);
    for (const { range, newText } of toTextEdits(snapshot, group.map(editOf)))
      edit.replace(document.uri, range, newText, { label, needsConfirmation: true });
  }
  await show(edit);
}

function byReason(findings: readonly Finding[]): Map<string | undefined, Finding[]> {
  const reasons = new Set(findings.map(({ reason }) => reason));
  return new Map([...reasons].map((one) => [one, findings.filter(({ reason }) => reason === one)]));
}

/** The safe fixes of many files, all ticked. */
export async function previewSafeFixes(files: readonly vscode.Uri[]): Promise<void> {
  const proposals = await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Notification, title: 'Preparing fixes', cancellable: true },
    (progress, token) =>
      proposeAll(files, () => {
        if (token.isCancellationRequested) throw new vscode.CancellationError();
        progress.report({ increment: 100 / files.length });
      }),
  );
  const current = proposals.filter(hasSameText);
  if (current.length < files.length) {
    showWarning(
      `Left out ${counted(files.length - current.length, 'file')} that changed meanwhile, or did not open cleanly with the encoding in use.`,
    );
  }
  const fixable = current.filter(({ edits }) => edits.length > 0);
  const edit = new vscode.WorkspaceEdit();
  for (const { document, edits } of fixable) edit.set(document.uri, edits);
  // The preview opens only for an edit that needs confirmation, and leaves that one unticked.
  // Creating a file that exists does nothing and gets no row, so it takes that part.
  if (fixable[0]) {
    const confirmation = { label: 'Safe fixes', needsConfirmation: true };
    edit.createFile(fixable[0].document.uri, { ignoreIfExists: true }, confirmation);
  }
  await show(edit);
}

async function show(edit: vscode.WorkspaceEdit): Promise<void> {
  if (edit.size > 0) await vscode.workspace.applyEdit(edit, { isRefactoring: true });
  else showStatus('Found no problems to fix.');
}

async function proposeAll(files: readonly vscode.Uri[], onFile: () => void): Promise<Proposal[]> {
  const proposals: Proposal[] = [];
  for (const uri of files) {
    onFile();
    const proposal = await propose(uri);
    if (proposal) proposals.push(proposal);
  }
  const stamps = await Promise.all(proposals.map(({ document }) => diskStampOf(document.uri)));
  return proposals.filter(({ diskStamp }, index) => diskStamp === stamps[index]);
}

async function propose(uri: vscode.Uri): Promise<Proposal | undefined> {
  const diskStamp = await diskStampOf(uri);
  const document = await vscode.workspace.openTextDocument(uri).then(undefined, () => undefined);
  // Applying the preview saves the files, which would make lost characters permanent.
  if (!document || (await rightEncodingOf(document)) || (await isLossy(document))) return undefined;
  const snapshot = takeSnapshot(document);
  const { edits } = planBulkFix(snapshot.text, scanOptionsFor(document));
  return { document, version: snapshot.version, diskStamp, edits: toTextEdits(snapshot, edits) };
}

/** VS Code closes documents that nobody shows, and the user may then open and edit the file. */
function hasSameText({ document, version }: Proposal): boolean {
  const isEdited = (other: vscode.TextDocument): boolean =>
    other.isDirty && String(other.uri) === String(document.uri);
  if (document.isClosed && vscode.workspace.textDocuments.some(isEdited)) return false;
  return document.version === version;
}
