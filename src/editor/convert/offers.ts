// The files in some places, read for the core.
import * as vscode from 'vscode';
import type { Offer } from '../../core/project/conversion-plan';
import { walk } from '../../core/project/walk';
import { editorSettingsAround } from '../diagnostics/check-settings';
import { readSite } from '../diagnostics/project-files';
import { treeOf } from '../diagnostics/workspace/folder-tree';

const MOST_BYTES = 20 * 1024 * 1024;

export function noteOn(file: vscode.Uri, reason: string): string {
  return `${vscode.workspace.asRelativePath(file)} (${reason})`;
}

/** `notes` is told of what cannot be read. */
export async function* offersIn(
  places: readonly vscode.Uri[],
  token: vscode.CancellationToken,
  notes: string[],
): AsyncGenerator<Offer<vscode.Uri>> {
  const seen = new Set<string>();
  const onUnreadable = (uri: vscode.Uri): void => void notes.push(noteOn(uri, 'unreadable'));
  for (const place of places) {
    const settingsOf = editorSettingsAround(place);
    for await (const uri of filesIn(place, onUnreadable)) {
      if (token.isCancellationRequested) throw new vscode.CancellationError();
      if (seen.has(String(uri))) continue;
      seen.add(String(uri));
      const bytes = await read(uri).catch(() => 'unreadable');
      if (typeof bytes === 'string') notes.push(noteOn(uri, bytes));
      else
        yield { key: uri, bytes, subject: { site: await readSite(uri), editor: settingsOf(uri) } };
    }
  }
}

async function* filesIn(
  place: vscode.Uri,
  onUnreadable: (folder: vscode.Uri) => void,
): AsyncGenerator<vscode.Uri> {
  const stat = await vscode.workspace.fs.stat(place).then(undefined, () => undefined);
  if (!stat || !(stat.type & vscode.FileType.Directory)) return yield place;
  const root = vscode.workspace.getWorkspaceFolder(place)?.uri ?? place;
  const [top, start] = [root, place].map(({ path }) => path.replace(/\/$/, ''));
  await readSite(vscode.Uri.joinPath(place, 'any'));
  const tree = treeOf(root, () => true, onUnreadable);
  for await (const path of walk(tree, start!.slice(0, top!.length), start))
    yield root.with({ path });
}

/** The bytes, or why not. */
async function read(uri: vscode.Uri): Promise<Uint8Array | string> {
  const { type, size } = await vscode.workspace.fs.stat(uri);
  if (type & vscode.FileType.SymbolicLink) return 'a link';
  return size > MOST_BYTES ? 'over 20 MB' : vscode.workspace.fs.readFile(uri);
}
