import * as vscode from 'vscode';

interface FileReader {
  stat(uri: vscode.Uri): Thenable<{ size: number }>;
  readFile(uri: vscode.Uri): Thenable<Uint8Array>;
}

let localReader: FileReader | undefined;

/** For a host that has a quicker way than VS Code's to the files of its own machine. */
export function readLocalFilesWith(reader: FileReader): void {
  localReader = reader;
}

export function readerFor({ scheme }: vscode.Uri): FileReader {
  return (scheme === 'file' && localReader) || vscode.workspace.fs;
}
