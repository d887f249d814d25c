import * as vscode from 'vscode';

/** Opens a copy of the walkthrough's sample text, beside the walkthrough. */
export async function openPractice(extensionUri: vscode.Uri): Promise<void> {
  const page = vscode.Uri.joinPath(extensionUri, 'media/walkthrough/practice.md');
  const content = new TextDecoder().decode(await vscode.workspace.fs.readFile(page));
  const document = await vscode.workspace.openTextDocument({ content, language: 'markdown' });
  await vscode.window.showTextDocument(document, vscode.ViewColumn.Beside);
}
