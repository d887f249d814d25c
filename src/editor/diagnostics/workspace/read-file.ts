import * as vscode from 'vscode';
import { decodeFile } from '../../../core/charsets/decode-file';
import { associatedLanguage } from '../../../core/project/associations';
import { findEncoding } from '../../../core/charsets/code-pages';

export interface FileText {
  text: string;
  languageId: string;
  /** Known for open documents. What was just decoded can be encoded again, so needs none. */
  encoding?: string;
}

/** Reads a file as VS Code would on opening it. */
export async function readFile(uri: vscode.Uri): Promise<FileText | 'binary' | 'unreadable'> {
  try {
    const bytes = await vscode.workspace.fs.readFile(uri);
    const associations = vscode.workspace.getConfiguration('files', uri).get('associations');
    const text = await decode(bytes, uri, associatedLanguage(uri.path, '', associations));
    if (text === undefined) return 'binary';
    return { text, languageId: associatedLanguage(uri.path, text, associations) };
  } catch {
    return 'unreadable';
  }
}

async function decode(
  bytes: Uint8Array,
  uri: vscode.Uri,
  languageId: string,
): Promise<string | undefined> {
  const files = vscode.workspace.getConfiguration('files', { uri, languageId });
  const encoding = String(files.get('encoding'));
  const decoded = decodeFile(bytes, findEncoding(encoding));
  if (decoded.kind === 'binary') return undefined;
  // VS Code's own decoder is a round trip away, so it gets only the files that need it.
  if (files.get('autoGuessEncoding') && bytes.some((byte) => byte > 0x7f))
    return vscode.workspace.decode(bytes, { uri });
  return decoded.kind === 'text' ? decoded.text : vscode.workspace.decode(bytes, { encoding });
}
