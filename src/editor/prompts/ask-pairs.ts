// Asks where a list of replacement pairs is: on the clipboard, in an open editor, or in a file.
import * as vscode from 'vscode';
import { decodeFile } from '../../core/charsets/decode-file';
import { readPairList } from '../../core/transforms/replacing/pair-list';
import { findEncoding } from '../../core/charsets/code-pages';
import { TransformError } from '../../core/text/transform-error';
import { plain } from '../messages';
import { answered } from './answered';

interface Source extends vscode.QuickPickItem {
  read(): Thenable<string>;
}

let lastLabel: string | undefined;

export async function askPairs(title: string): Promise<[string, string][]> {
  const sources: Source[] = [
    { label: '$(clippy) Clipboard', read: () => vscode.env.clipboard.readText() },
    ...openFiles().map((uri) => ({
      label: `$(file) ${plain(vscode.workspace.asRelativePath(uri))}`,
      read: async () => (await vscode.workspace.openTextDocument(uri)).getText(),
    })),
    { label: '$(folder-opened) File…', read: () => readChosenFile(title) },
  ];
  const lastFirst = sources.toSorted(
    (one, other) => Number(other.label === lastLabel) - Number(one.label === lastLabel),
  );
  const placeHolder = 'Where are the pairs? They can be JSON, TSV, CSV or "from => to" lines.';
  const source = await answered(
    vscode.window.showQuickPick(lastFirst, { title, placeHolder, ignoreFocusOut: true }),
  );
  lastLabel = source.label;
  return readPairList(await source.read());
}

function openFiles(): vscode.Uri[] {
  const uris = vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .flatMap(({ input }) => (input instanceof vscode.TabInputText ? [input.uri] : []));
  const distinct = new Map(uris.map((uri) => [uri.toString(), uri]));
  distinct.delete(vscode.window.activeTextEditor?.document.uri.toString() ?? '');
  return [...distinct.values()];
}

async function readChosenFile(title: string): Promise<string> {
  const uri = (
    await answered(vscode.window.showOpenDialog({ title, openLabel: 'Use These Pairs' }))
  )[0]!;
  const expected = findEncoding(
    vscode.workspace.getConfiguration('files', uri).get('encoding', 'utf8'),
  );
  const file = decodeFile(await vscode.workspace.fs.readFile(uri), expected);
  if (file.kind === 'text') return file.text;
  const name = vscode.workspace.asRelativePath(uri);
  if (file.kind === 'binary')
    throw new TransformError(`${name} is not a text file. Save the list as CSV, TSV or JSON.`);
  throw new TransformError(
    `${name}: ${file.reason} Open it with the right encoding, and then choose that editor.`,
  );
}
