import * as vscode from 'vscode';
import type { FileOptions } from '../../../core/checks/file-options';
import type { EditorSettings } from '../../../core/project/configure';
import { openFile } from '../../../core/project/pipeline';
import { readSite, tellMistake } from '../project-files';
import { readerFor } from './file-reader';

export interface FileText {
  text: string;
  options: FileOptions;
}

/** Reads a file as VS Code would on opening it. Undefined means unwanted. */
export async function readFile(
  uri: vscode.Uri,
  editor: EditorSettings,
): Promise<FileText | 'binary' | 'unreadable' | undefined> {
  const bytes = await readerFor(uri)
    .readFile(uri)
    .then(undefined, () => undefined);
  if (!bytes) return 'unreadable';
  const opened = openFile(bytes, { site: await readSite(uri), editor });
  const { options, projectEncoding, mistake } = opened.configuration;
  tellMistake(mistake);
  if (opened.kind !== 'text' && opened.kind !== 'invalid')
    return opened.kind === 'binary' ? 'binary' : undefined;

  const { file } = opened;
  const isGuessed =
    !projectEncoding &&
    editor.for(options.language ?? 'plaintext').guessesEncoding &&
    bytes.some((byte) => byte > 0x7f);
  if (file.kind === 'text' && !isGuessed) return { text: file.text, options: opened.options };
  // VS Code's own decoder is a round trip away, so it gets only the files that need it.
  const decoded = isGuessed
    ? vscode.workspace.decode(bytes, { uri })
    : vscode.workspace.decode(bytes, { encoding: file.encoding.id });
  return decoded.then(
    (text) => ({ text, options }),
    () => 'unreadable' as const,
  );
}
