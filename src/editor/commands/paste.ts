// Pastes the clipboard escaped for the literal at each cursor.
import * as vscode from 'vscode';
import { findTransform } from '../../core/catalog';
import { findPlaces } from '../../core/languages/literals/places';
import type { Edit, Span } from '../../core/text/edits';
import { TransformError } from '../../core/text/transform-error';
import { applyToEditor, type Snapshot, spanOf, takeSnapshot, toTextEdits } from '../apply-edits';
import { showOnce, showStatus } from '../messages';
import { settingsFor } from '../settings';
import { prepare, refusingAt } from './job';
import type { Origin } from './plan';

const ESCAPED = vscode.DocumentDropOrPasteEditKind.Text.append('escaped', 'stringsmith');

export async function pasteEscaped({ editor, snapshot, carets }: Origin): Promise<void> {
  const pasted = await vscode.env.clipboard.readText();
  if (pasted === '') return showStatus('The clipboard holds no text.');
  const spans = carets.map(spanOf);
  const after = spans.map(({ end }) => ({ anchor: end, active: end }));
  await applyToEditor(editor, snapshot, pasteEdits(snapshot, spans, pasted, true), after);
}

/** Outside a literal the text becomes a whole one if `quotes` is set, and is otherwise left as it is. */
function pasteEdits(
  snapshot: Snapshot,
  spans: readonly Span[],
  pasted: string,
  quotes: boolean,
): Edit[] {
  const { document, text } = snapshot;
  const steps = [{ transform: findTransform('escapeToLiteral'), options: {} }];
  const escape = prepare(steps, document, { tell: showOnce, onLeftAsTyped: () => {} });
  const ordered = spans.toSorted((one, other) => one.start - other.start);
  return findPlaces(text, document.languageId, ordered).map((place, index) => {
    const span = ordered[index]!;
    const isEscaped = quotes || place.inside !== undefined;
    return {
      ...span,
      text: isEscaped
        ? refusingAt(
            document,
            () => span.start,
            () => escape(pasted, place),
          )
        : pasted,
    };
  });
}

const provider: vscode.DocumentPasteEditProvider = {
  async provideDocumentPasteEdits(document, ranges, transfer, { triggerKind }) {
    // VS Code applies the first offer unasked, so an ordinary paste gets none unless the user opts in.
    const asked = triggerKind === vscode.DocumentPasteTriggerKind.PasteAs;
    if (!asked && !settingsFor(document)['escape.onPaste']) return undefined;
    const snapshot = takeSnapshot(document);
    const spans = ranges.map(({ start, end }) => ({
      start: document.offsetAt(start),
      end: document.offsetAt(end),
    }));
    const pasted = await transfer.get('text/plain')?.asString();
    if (!pasted || document.version !== snapshot.version) return undefined;
    try {
      const edits = pasteEdits(snapshot, spans, pasted, asked);
      return asked || edits.some(({ text }) => text !== pasted)
        ? [toPasteEdit(snapshot, edits)]
        : undefined;
    } catch (error) {
      if (!(error instanceof TransformError)) throw error;
      showStatus(`The text cannot be pasted escaped. ${error.message}`);
      return undefined;
    }
  },
};

/** VS Code inserts an edit's text as a snippet, and so adjusts the indentation of each line. */
const REINDENTED = /^[ \t]|\n/;

function toPasteEdit(snapshot: Snapshot, edits: readonly Edit[]): vscode.DocumentPasteEdit {
  const { text: first } = edits[0]!;
  const fitsSnippet = !REINDENTED.test(first) && edits.every(({ text }) => text === first);
  const edit = new vscode.DocumentPasteEdit(
    fitsSnippet ? first : '',
    'Insert Escaped Text',
    ESCAPED,
  );
  if (!fitsSnippet) {
    edit.additionalEdit = new vscode.WorkspaceEdit();
    edit.additionalEdit.set(snapshot.document.uri, toTextEdits(snapshot, edits));
  }
  return edit;
}

export function registerPasteProvider(): vscode.Disposable {
  // A pattern outranks VS Code's plain paste. With '*', whichever registered last would win.
  return vscode.languages.registerDocumentPasteEditProvider({ pattern: '**' }, provider, {
    providedPasteEditKinds: [ESCAPED],
    pasteMimeTypes: ['text/plain'],
  });
}
