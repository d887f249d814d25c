import * as vscode from 'vscode';
import { literalAt } from '../../core/languages/literals/editing/locate';
import { withFewestEscapes } from '../../core/languages/literals/editing/write-back';
import { findPlaces } from '../../core/languages/literals/places';
import { findTransform } from '../../core/catalog';
import type { Edit } from '../../core/text/edits';
import { TransformError } from '../../core/text/transform-error';
import type { Reading } from '../../core/transforms/codecs/readings';
import { checkUnchanged, lineBreakIn, type Snapshot, takeSnapshot } from '../apply-edits';
import { prepare } from '../commands/job';
import { applyToDocument } from '../diagnostics/fixes/apply-to-document';
import { showStatus } from '../messages';

/** What can be done with a reading, by label. Its span counts in the document as it is now. */
export function actionsFor(
  reading: Reading,
  document: vscode.TextDocument,
): Map<string, () => Promise<unknown>> {
  const { version } = document;
  const unchanged = (): Snapshot => {
    const snapshot = { ...takeSnapshot(document), version };
    checkUnchanged(snapshot);
    return snapshot;
  };
  const actions = new Map<string, () => Promise<unknown>>();
  actions.set('Copy', async () => {
    await vscode.env.clipboard.writeText(reading.text);
    showStatus('Copied the decoded text.');
  });
  actions.set('Replace', async () => {
    const snapshot = unchanged();
    const edit = (reading.kind === 'token' ? decodedToken : plainerLiteral)(reading, snapshot);
    if (edit.text !== snapshot.text.slice(edit.start, edit.end))
      await applyToDocument(snapshot, [edit]);
    else showStatus('Nothing to change: the literal needs these escapes.');
  });
  if (!reading.isInLiteral) return actions;
  return actions.set('Edit', async () => {
    unchanged();
    await vscode.commands.executeCommand(
      'stringsmith.editLiteral',
      document.uri,
      document.positionAt(reading.start),
    );
  });
}

/** In a literal, the decoded text is escaped for it. */
function decodedToken({ start, end, text }: Reading, snapshot: Snapshot): Edit {
  const [place] = findPlaces(snapshot.text, snapshot.document.languageId, [{ start, end }]);
  if (!place!.inside) return { start, end, text };
  const escape = prepare([{ transform: findTransform('escape'), options: {} }], snapshot.document);
  return { start, end, text: escape(text, place!) };
}

/** The hover read only a part of the file, so the whole has the last word. */
function plainerLiteral({ start, end }: Reading, { text, document }: Snapshot): Edit {
  const literal = literalAt(text, document.languageId, start);
  if (literal?.found.start !== start || literal.found.end !== end)
    throw new TransformError(
      'This only looks like a literal: it lies in a comment or in a longer one.',
    );
  return withFewestEscapes(literal, { lineBreak: lineBreakIn(document) });
}
