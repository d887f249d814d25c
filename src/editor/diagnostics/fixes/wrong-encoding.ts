// A file that was only opened with the wrong encoding is sound on disk. Repairs would damage it.
import * as vscode from 'vscode';
import { rightEncoding } from '../../../core/project/right-encoding';
import { decodeFile } from '../../../core/charsets/decode-file';
import { type Encoding, findEncoding } from '../../../core/charsets/code-pages';
import { TransformError } from '../../../core/text/transform-error';
import type { Fix } from './fix';

const judged = new WeakMap<vscode.TextDocument, { stamp: string; right: Encoding | undefined }>();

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
  const diskStamp = document.isUntitled ? undefined : await diskStampOf(document.uri);
  if (diskStamp === undefined) return undefined;
  const { encoding } = document;
  const stamp = `${encoding} ${diskStamp}`;
  if (judged.get(document)?.stamp !== stamp) {
    const bytes = await bytesOf(document);
    judged.set(document, { stamp, right: bytes && rightEncoding(bytes, encoding) });
  }
  return judged.get(document)?.right;
}

/** Whether some of the file's bytes could not be read, so that saving it would lose them. */
export async function isLossy(document: vscode.TextDocument): Promise<boolean> {
  const bytes = document.getText().includes('\ufffd') && (await bytesOf(document));
  return bytes ? decodeFile(bytes, findEncoding(document.encoding)).kind === 'invalid' : false;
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
