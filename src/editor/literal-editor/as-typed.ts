import * as vscode from 'vscode';
import { untidy } from '../../core/languages/literals/editing/tidying';
import { applyEdits } from '../../core/text/edits';

/** A change that comes so shortly before a save was made by the save. */
const MOMENT_MILLISECONDS = 300;

/**
 * Tells a value as it was typed from what saving made of it. The save key skips the formatter and
 * the settings for tidy files, but the menu, Save All and Auto Save run them. They run before or
 * after an extension hears of the save, as the window happened to start.
 */
export class AsTyped {
  private changedAt: number = 0;
  private heard:
    { document: vscode.TextDocument; text: string; wasJustChanged: boolean } | undefined;

  noteChange(): void {
    this.changedAt = Date.now();
  }

  noteSaving(document: vscode.TextDocument): void {
    const wasJustChanged = Date.now() - this.changedAt < MOMENT_MILLISECONDS;
    this.heard = { document, text: document.getText().replaceAll('\r\n', '\n'), wasJustChanged };
  }

  /** Both texts have line feeds alone. */
  textFor(saving: string, lastSaved: string): string {
    const { heard } = this;
    this.heard = undefined;
    if (!heard) return saving;
    if (heard.text !== saving)
      return heard.text.replace(/\s+/g, '') === saving.replace(/\s+/g, '') ? heard.text : saving;
    if (!heard.wasJustChanged) return saving;
    const files = vscode.workspace.getConfiguration('files', heard.document);
    const edits = untidy(lastSaved, saving, {
      trimTrailingWhitespace: files.get('trimTrailingWhitespace') === true,
      insertFinalNewline: files.get('insertFinalNewline') === true,
      trimFinalNewlines: files.get('trimFinalNewlines') === true,
    });
    return applyEdits(saving, edits);
  }
}
