// A file that was only opened with the wrong encoding is sound on disk. Repairs would damage it.
import * as vscode from 'vscode';
import type { Encoding } from '../../../core/charsets/code-pages';
import { type Obstacle, obstacleIn } from '../../../core/project/pipeline';
import { TransformError } from '../../../core/text/transform-error';
import { configurationOf, readConfiguration } from '../check-settings';
import type { Fix } from './fix';

const judged = new WeakMap<
  vscode.TextDocument,
  { stamp: string; obstacle: Obstacle | undefined }
>();

/** Differs once the file has been written. A notebook cell, or a deleted file, has none. */
export function diskStampOf(uri: vscode.Uri): Thenable<string | undefined> {
  return vscode.workspace.fs.stat(uri).then(
    ({ mtime, size }) => `${mtime} ${size}`,
    () => undefined,
  );
}

/** The encoding that the file's bytes read cleanly in, if that is not the one it was opened with. */
export async function rightEncodingOf(
  document: vscode.TextDocument,
): Promise<Encoding | undefined> {
  const obstacle = await obstacleOf(document);
  return obstacle?.kind === 'misread' ? obstacle.right : undefined;
}

/** Whether saving the file would change bytes that no edit has touched. */
export async function isLossy(document: vscode.TextDocument): Promise<boolean> {
  return (await obstacleOf(document))?.kind === 'lossy';
}

async function obstacleOf(document: vscode.TextDocument): Promise<Obstacle | undefined> {
  await readConfiguration(document);
  const diskStamp = document.isUntitled ? undefined : await diskStampOf(document.uri);
  if (diskStamp === undefined) return undefined;
  const { encoding } = document;
  const { projectEncoding } = configurationOf(document);
  const stamp = `${encoding} ${projectEncoding?.id} ${diskStamp}`;
  if (judged.get(document)?.stamp !== stamp) {
    const bytes = await bytesOf(document);
    judged.set(document, {
      stamp,
      obstacle: bytes && obstacleIn(bytes, encoding, projectEncoding),
    });
  }
  return judged.get(document)?.obstacle;
}

function bytesOf({ uri }: vscode.TextDocument): Thenable<Uint8Array | undefined> {
  return vscode.workspace.fs.readFile(uri).then(undefined, () => undefined);
}

export function reopenWith(document: vscode.TextDocument, { id, label }: Encoding): Fix {
  return {
    title: `Reopen with ${label}`,
    async run() {
      if (document.isDirty) {
        throw new TransformError(
          `Reopening with ${label} would drop your unsaved changes. Copy what you need and revert the file first: saving it now can damage it.`,
        );
      }
      await vscode.workspace.openTextDocument(document.uri, { encoding: id });
    },
  };
}
