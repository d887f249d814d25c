// Everything that the user is told passes through here, so that their text stays text.
import * as vscode from 'vscode';

const STATUS_MILLISECONDS = 8000;
const WORD_JOINER = '\u2060';

/** Defuses `[x](command:…)`, which notifications make a link, and `$(x)`, which lists make an icon. */
export function plain(text: string): string {
  return text.replace(/[\]$](?=\()/g, `$&${WORD_JOINER}`);
}

export function showStatus(message: string): void {
  vscode.window.setStatusBarMessage(`Stringsmith: ${plain(message)}`, STATUS_MILLISECONDS);
}

export function showInformation<Choice extends string>(
  message: string,
  ...choices: Choice[]
): Thenable<Choice | undefined> {
  return vscode.window.showInformationMessage(plain(message), ...choices);
}

const shown = new Set<string>();

export function showOnce(message: string): void {
  if (!shown.has(message)) void showInformation(message);
  shown.add(message);
}

export function showWarning(message: string): void {
  void vscode.window.showWarningMessage(plain(message));
}

export function showError(message: string): void {
  void vscode.window.showErrorMessage(plain(message));
}
