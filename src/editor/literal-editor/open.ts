import * as vscode from 'vscode';
import { literalAt } from '../../core/languages/literals/editing/locate';
import { plainTextOf } from '../../core/languages/literals/editing/plain-text';
import { languageOfValue } from '../../core/languages/literals/editing/value-language';
import { TransformError } from '../../core/text/transform-error';
import { FollowedLiteral } from './followed-literal';
import type { ValueFiles } from './value-files';

/** Opens the value of the literal at a position, or shows the editor that already has it. */
export async function openValue(
  files: ValueFiles,
  document: vscode.TextDocument,
  position: vscode.Position,
): Promise<void> {
  const offset = document.offsetAt(position);
  const literal = literalAt(document.getText(), document.languageId, offset);
  if (!literal) throw new TransformError('There is no string literal at the cursor.');
  const open = files
    .all()
    .find(
      ({ uri, literal: followed }) =>
        followed.isIn(document) &&
        groupShowing(uri) &&
        followed.findIn(document, literal.text)?.found.start === literal.found.start,
    );
  if (open) {
    await vscode.window.showTextDocument(open.uri, {
      viewColumn: groupShowing(open.uri)!.viewColumn,
    });
    return;
  }
  const plain = plainTextOf(literal);
  const followed = new FollowedLiteral(document, literal);
  // VS Code's own messages quote this name, and would make a link of `[x](command:…)`.
  const file = followed.fileName.replace(/^Literal at |[[\]$\\]/g, '');
  const line = document.positionAt(literal.found.start).line + 1;
  const uri = files.add(followed, `Literal at ${file} line ${line}.${languageOfValue(plain)}`);
  const before = plain.text.slice(0, plain.offsetOf(offset)).split('\n');
  const cursor = new vscode.Position(before.length - 1, before.at(-1)!.length);
  await vscode.window.showTextDocument(uri, {
    viewColumn: vscode.ViewColumn.Beside,
    preview: false,
    selection: new vscode.Range(cursor, cursor),
  });
}

export function groupShowing(uri: vscode.Uri): vscode.TabGroup | undefined {
  return vscode.window.tabGroups.all.find(({ tabs }) =>
    tabs.some(
      ({ input }) =>
        input instanceof vscode.TabInputText && input.uri.toString() === uri.toString(),
    ),
  );
}
