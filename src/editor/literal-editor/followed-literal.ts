// A literal in a document that goes on being edited.
import * as vscode from 'vscode';
import { commonEnds } from '../../core/languages/literals/editing/align';
import { literalAt, type Located } from '../../core/languages/literals/editing/locate';
import { plainTextOf } from '../../core/languages/literals/editing/plain-text';
import { writeBack } from '../../core/languages/literals/editing/write-back';
import type { Edit } from '../../core/text/edits';
import { TransformError } from '../../core/text/transform-error';
import { ascii } from '../../core/transforms/literals/options';
import { lineBreakIn, takeSnapshot } from '../apply-edits';
import { applyToDocument } from '../diagnostics/fixes/apply-to-document';
import { shownDocuments } from '../diagnostics/shown-documents';
import { settingFor } from '../settings';

/** What is known of the literal since it was last read or written. */
interface Sighting {
  /** A position outlasts a change of the file's line breaks, which an offset does not. */
  start: vscode.Position;
  /** Its start was typed over, so what is there now may be another literal. */
  isAdrift: boolean;
  source: string;
  /** No other place in the file had that source, so it can be found again if it is moved. */
  isUnique: boolean;
  plainText: string;
}

export class FollowedLiteral {
  readonly uri: vscode.Uri;
  private seen: Sighting;

  constructor(document: vscode.TextDocument, literal: Located) {
    this.uri = document.uri;
    this.seen = sighting(literal, document.positionAt(literal.found.start));
  }

  get plainText(): string {
    return this.seen.plainText;
  }

  get fileName(): string {
    return this.uri.path.slice(this.uri.path.lastIndexOf('/') + 1);
  }

  isIn({ uri }: vscode.TextDocument): boolean {
    return uri.toString() === this.uri.toString();
  }

  noteChanges(changes: readonly vscode.TextDocumentContentChangeEvent[]): void {
    const { seen } = this;
    for (const { range, text } of changes) {
      if (range.end.isBeforeOrEqual(seen.start)) seen.start = movedBy(range, text, seen.start);
      else if (range.start.isBeforeOrEqual(seen.start))
        Object.assign(seen, { start: range.start, isAdrift: true });
    }
  }

  /** Nothing, if it was changed or removed. */
  findIn(document: vscode.TextDocument, text: string = document.getText()): Located | undefined {
    const { start, isAdrift, source, isUnique, plainText } = this.seen;
    const typed = source.replace(/\r?\n/g, lineBreakIn(document));
    const offset = isAdrift
      ? isUnique
        ? onlyPlaceOf(typed, text)
        : undefined
      : document.offsetAt(start);
    const literal = offset === undefined ? undefined : literalAt(text, document.languageId, offset);
    return literal && literal.found.start === offset && plainTextOf(literal).text === plainText
      ? literal
      : undefined;
  }

  /** Writes the text into the literal as one undo step, or refuses. Gives what to tell the user. */
  async write(edited: string): Promise<string[]> {
    const document = [...shownDocuments()].find((shown) => this.isIn(shown));
    if (!document) throw new TransformError(`${this.fileName} ${this.whyNotWritable()}`);
    const snapshot = takeSnapshot(document);
    const literal = this.findIn(document, snapshot.text);
    if (!literal)
      throw new TransformError(`The literal was changed in ${this.fileName} in the meantime.`);
    const written = writeBack(literal, edited, {
      ascii: settingFor(document, ascii.setting!, ascii),
      lineBreak: lineBreakIn(document),
    });
    this.seen = sighting(literal, document.positionAt(literal.found.start));
    if (!written.edit) return [];
    await applyToDocument(snapshot, [narrowed(written.edit, snapshot.text)]);
    // A prefix that the new form brought has moved the start, as any text typed there would.
    const isOnlyChange = document.version === snapshot.version + 1;
    this.seen = sighting(
      written.literal,
      isOnlyChange ? document.positionAt(literal.found.start) : this.seen.start,
    );
    return written.notes;
  }

  private whyNotWritable(): string {
    const isVisible = vscode.window.visibleTextEditors.some(({ document }) => this.isIn(document));
    return isVisible ? 'is read-only.' : 'was closed. Open it, and save again.';
  }
}

function sighting(literal: Located, start: vscode.Position): Sighting {
  const source = literal.text.slice(literal.found.start, literal.found.end);
  const isUnique = onlyPlaceOf(source, literal.text) !== undefined;
  return { start, isAdrift: false, source, isUnique, plainText: plainTextOf(literal).text };
}

function onlyPlaceOf(part: string, text: string): number | undefined {
  const first = text.indexOf(part);
  return first < 0 || text.includes(part, first + 1) ? undefined : first;
}

/** Where a position comes to when a range before it is replaced. */
function movedBy(
  { start, end }: vscode.Range,
  text: string,
  position: vscode.Position,
): vscode.Position {
  const lines = text.split('\n');
  const line = position.line - end.line + start.line + lines.length - 1;
  if (position.line > end.line) return position.with(line);
  const newEnd = (lines.length === 1 ? start.character : 0) + lines.at(-1)!.length;
  return new vscode.Position(line, newEnd + position.character - end.character);
}

/** Cursors, marks and other open literals in the parts that stay the same keep their places. */
function narrowed({ start, end, text }: Edit, source: string): Edit {
  const { head, tail } = commonEnds(source.slice(start, end), text);
  return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
}
