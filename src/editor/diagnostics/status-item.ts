import * as vscode from 'vscode';
import type { LineFinding } from '../../core/checks/scanning/live-scan';
import { counted } from '../../core/text/counted';
import { activeEditor } from '../active-editor';
import { plain } from '../messages';
import { answered } from '../prompts/answered';
import { registerCommand } from '../register-command';
import { type Fix, SHOW_PROBLEMS } from './fixes/fix';
import { fixAll } from './fixes/fix-all';
import { reopenWith, rightEncodingOf } from './fixes/wrong-encoding';
import type { LiveDocuments } from './live-documents';
import { rangeOf, shownFindings } from './problems';

type Row = vscode.QuickPickItem & Partial<Pick<Fix, 'run'>>;

/** Shows the active file's count, and nothing for a clean file. */
export function registerStatusItem(documents: LiveDocuments): vscode.Disposable[] {
  const item = vscode.window.createStatusBarItem('problems', vscode.StatusBarAlignment.Right, 101);
  item.name = 'Stringsmith Problems';
  item.command = 'stringsmith._showFixes';

  async function update(): Promise<void> {
    const document = vscode.window.activeTextEditor?.document;
    if (!document || !documents.get(document)?.scan.isDone) item.hide();
    const count = (document && (await documents.settled(document))?.scan.count) ?? 0;
    if (document !== vscode.window.activeTextEditor?.document) return;
    item.text = `$(whitespace) ${counted(count, 'text problem')}`;
    item.tooltip = `Stringsmith found ${counted(count, 'problem')} in this file. Click for fixes.`;
    item.accessibilityInformation = { label: item.tooltip };
    if (count > 0) item.show();
    else item.hide();
  }

  const updateFor = (document: vscode.TextDocument): void => {
    if (document === vscode.window.activeTextEditor?.document) void update();
  };

  return [
    item,
    documents.onDidChangeFindings(({ document }) => updateFor(document)),
    documents.onDidStop(updateFor),
    vscode.window.onDidChangeActiveTextEditor(update),
    registerCommand('_showFixes', () => showFixes(documents)),
  ];
}

async function showFixes(documents: LiveDocuments): Promise<void> {
  const editor = activeEditor();
  const { document } = editor;
  const right = await rightEncodingOf(document);
  const scan = (await documents.settled(document))?.scan;
  if (!scan) return;

  const fixes: Fix[] = [];
  if (right) fixes.push(reopenWith(document, right));
  else if (scan.safeCount > 0)
    fixes.push({
      title: `Fix ${counted(scan.safeCount, 'safe problem')}`,
      run: () => fixAll(document),
    });
  const rows: Row[] = [
    ...[...fixes, SHOW_PROBLEMS].map(({ title, run }) => ({ label: title, run })),
    { label: 'one by one', kind: vscode.QuickPickItemKind.Separator },
    ...shownFindings(scan).map((found) => rowOf(editor, found)),
  ];
  const title = `${counted(scan.count, 'problem')} in this file`;
  await (await answered(vscode.window.showQuickPick(rows, { title }))).run?.();
}

function rowOf(editor: vscode.TextEditor, found: LineFinding): Row {
  const range = rangeOf(found);
  return {
    label: plain(found.finding.message),
    description: `line ${found.line + 1}`,
    run() {
      editor.selection = new vscode.Selection(range.start, range.start);
      editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
      return vscode.commands.executeCommand('editor.action.quickFix');
    },
  };
}
