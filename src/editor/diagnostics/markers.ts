import * as vscode from 'vscode';
import type { LineFinding } from '../../core/checks/scanning/live-scan';
import { formatCodePoint } from '../../core/text/character-names';
import type { LiveDocuments } from './live-documents';
import { rangeOf, shownFindings } from './problems';

const UNSEEN = /^[\p{Default_Ignorable_Code_Point}\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/u;
/** What `editor.renderControlCharacters` draws already. */
const DRAWN_BY_EDITOR = /^[\0-\x1f\x7f\p{Bidi_Control}]/u;

/** Draws a small label where a flagged character has no width, and so no room for a squiggle. */
export function registerMarkers(documents: LiveDocuments): vscode.Disposable[] {
  const marker = vscode.window.createTextEditorDecorationType({
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
    before: {
      color: new vscode.ThemeColor('editor.foreground'),
      backgroundColor: new vscode.ThemeColor('inputValidation.warningBackground'),
      border: '1px solid',
      borderColor: new vscode.ThemeColor('editorWarning.foreground'),
      margin: '0 1px',
    },
  });

  function draw(editor: vscode.TextEditor): void {
    const scan = documents.get(editor.document)?.scan;
    // Findings that lag behind the text would be drawn in the wrong places.
    if (scan?.isDone === false) void documents.settled(editor.document).then(() => draw(editor));
    else editor.setDecorations(marker, scan ? markersOf(editor.document, shownFindings(scan)) : []);
  }

  function drawIn(shown: vscode.TextDocument): void {
    vscode.window.visibleTextEditors.filter(({ document }) => document === shown).forEach(draw);
  }

  return [
    marker,
    documents.onDidChangeFindings(({ document }) => drawIn(document)),
    documents.onDidStop(drawIn),
    vscode.window.onDidChangeVisibleTextEditors((editors) => editors.forEach(draw)),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration('editor.renderControlCharacters'))
        vscode.window.visibleTextEditors.forEach(draw);
    }),
  ];
}

function markersOf(
  document: vscode.TextDocument,
  findings: LineFinding[],
): vscode.DecorationOptions[] {
  const editorDraws = vscode.workspace
    .getConfiguration('editor', document)
    .get('renderControlCharacters');
  return findings.flatMap((found) => {
    const range = rangeOf(found);
    const text = document.getText(range);
    if (!UNSEEN.test(text) || (editorDraws && DRAWN_BY_EDITOR.test(text))) return [];
    const [first, second] = text;
    const contentText = formatCodePoint(first!.codePointAt(0)!) + (second ? '…' : '');
    return { range, renderOptions: { before: { contentText } } };
  });
}
