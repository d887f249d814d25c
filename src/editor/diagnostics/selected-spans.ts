import type * as vscode from 'vscode';
import type { Span } from '../../core/text/edits';
import { caretsOf, spanOf } from '../apply-edits';

/** The selections in order, or undefined where there are only cursors. */
export function selectedSpans(editor: vscode.TextEditor): Span[] | undefined {
  const spans = caretsOf(editor)
    .map(spanOf)
    .filter(({ start, end }) => start < end);
  return spans.length > 0 ? spans.sort((one, other) => one.start - other.start) : undefined;
}
