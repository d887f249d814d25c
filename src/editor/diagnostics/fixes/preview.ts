import * as vscode from 'vscode';
import type { ScanOptions } from '../../../core/checks/finding';
import { counted } from '../../../core/text/counted';
import type { Edit } from '../../../core/text/edits';
import { takeSnapshot, toTextEdits } from '../../apply-edits';
import { showStatus, showWarning } from '../../messages';
import { scanOptionsFor } from '../check-settings';
import { diskStampOf, isLossy, rightEncodingOf } from './wrong-encoding';

type Plan = (text: string, options: ScanOptions) => Edit[];

interface Proposal {
  document: vscode.TextDocument;
  version: number;
  diskStamp: string | undefined;
  edits: vscode.TextEdit[];
}

/** Shows fixes in the refactor preview, where nothing changes until the user applies it. */
export async function previewFixes(
  label: string,
  files: readonly vscode.Uri[],
  plan: Plan,
): Promise<void> {
  const proposals = await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Window, title: 'Stringsmith: preparing fixes' },
    () => proposeAll(files, plan),
  );
  const current = proposals.filter(hasSameText);
  if (current.length < files.length) {
    showWarning(
      `Left out ${counted(files.length - current.length, 'file')} that changed meanwhile, or did not open cleanly with the encoding in use.`,
    );
  }
  const edit = new vscode.WorkspaceEdit();
  for (const { document, edits } of current) {
    for (const { range, newText } of edits)
      edit.replace(document.uri, range, newText, { label, needsConfirmation: true });
  }
  if (edit.size > 0) await vscode.workspace.applyEdit(edit, { isRefactoring: true });
  else showStatus('Found no problems to fix.');
}

async function proposeAll(files: readonly vscode.Uri[], plan: Plan): Promise<Proposal[]> {
  const proposals: Proposal[] = [];
  for (const uri of files) {
    const proposal = await propose(uri, plan);
    if (proposal) proposals.push(proposal);
  }
  const stamps = await Promise.all(proposals.map(({ document }) => diskStampOf(document.uri)));
  return proposals.filter(({ diskStamp }, index) => diskStamp === stamps[index]);
}

async function propose(uri: vscode.Uri, plan: Plan): Promise<Proposal | undefined> {
  const diskStamp = await diskStampOf(uri);
  const document = await vscode.workspace.openTextDocument(uri).then(undefined, () => undefined);
  // Applying the preview saves the files, which would make lost characters permanent.
  if (!document || (await rightEncodingOf(document)) || (await isLossy(document))) return undefined;
  const snapshot = takeSnapshot(document);
  const edits = plan(snapshot.text, scanOptionsFor(document));
  return { document, version: snapshot.version, diskStamp, edits: toTextEdits(snapshot, edits) };
}

/** VS Code closes documents that nobody shows, and the user may then open and edit the file. */
function hasSameText({ document, version }: Proposal): boolean {
  const isEdited = (other: vscode.TextDocument): boolean =>
    other.isDirty && String(other.uri) === String(document.uri);
  if (document.isClosed && vscode.workspace.textDocuments.some(isEdited)) return false;
  return document.version === version;
}
