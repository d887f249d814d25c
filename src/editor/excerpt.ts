import * as vscode from 'vscode';
import { type Excerpt, EXCERPT_REACH } from '../core/languages/literals/editing/nearby';

/** The text around a position, and the offset in the document at which it starts. */
export function excerptAround(
  document: vscode.TextDocument,
  position: vscode.Position,
): Excerpt & { start: number } {
  const offset = document.offsetAt(position);
  const first = document.positionAt(Math.max(0, offset - EXCERPT_REACH));
  const start = document.offsetAt(first);
  const last = document.positionAt(offset + EXCERPT_REACH);
  return {
    text: document.getText(new vscode.Range(first, last)),
    language: document.languageId,
    offset: offset - start,
    isFromStart: start === 0,
    isToEnd: last.isEqual(document.lineAt(document.lineCount - 1).range.end),
    start,
  };
}
