import * as vscode from 'vscode';
import { sameBytes } from '../../core/project/pipeline';

interface Content {
  bytes: Uint8Array;
  encoding: string;
}

export interface Rewrite {
  uri: vscode.Uri;
  from: Content;
  to: Content;
}

/** Writes beside the file and renames, so that one whole copy exists at every moment. Gives why not. */
export async function replaceBytes({ uri, from, to }: Rewrite): Promise<string | undefined> {
  const { fs, textDocuments } = vscode.workspace;
  const open = textDocuments.find((document) => String(document.uri) === String(uri));
  const reopenTabs = rememberTabs(uri);
  const draft = vscode.Uri.joinPath(
    uri,
    '..',
    `.stringsmith-${Math.random().toString(36).slice(2)}`,
  );
  let isDraftNeeded = false;
  try {
    // The copy takes the file's permissions along.
    await fs.copy(uri, draft);
    await fs.writeFile(draft, to.bytes);
    if (open?.isDirty) return 'it has unsaved changes';
    if (!sameBytes(await fs.readFile(uri), from.bytes)) return 'it changed in the meantime';
    // VS Code removes the old file before it renames.
    isDraftNeeded = true;
    await fs.rename(draft, uri, { overwrite: true });
  } catch (error) {
    isDraftNeeded &&= !(await exists(uri));
    if (isDraftNeeded) return `its text is now in ${vscode.workspace.asRelativePath(draft)}`;
    throw error;
  } finally {
    if (!isDraftNeeded) await fs.delete(draft).then(undefined, () => {});
  }
  // An editor that kept the old encoding would show the file garbled, and could save it so.
  if (open) await vscode.workspace.openTextDocument(uri, { encoding: to.encoding });
  await reopenTabs();
  return undefined;
}

/** VS Code closes the tabs of a file that another is renamed over. */
function rememberTabs(uri: vscode.Uri): () => Promise<void> {
  const places = vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .filter(
      ({ input }) => input instanceof vscode.TabInputText && String(input.uri) === String(uri),
    )
    .map(({ group, isActive, isPreview }) => ({
      viewColumn: group.viewColumn,
      preview: isPreview,
      background: !isActive,
      preserveFocus: true,
    }));
  return async () => {
    for (const place of places) await vscode.commands.executeCommand('vscode.open', uri, place);
  };
}

function exists(uri: vscode.Uri): Thenable<boolean> {
  return vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}
