import * as vscode from 'vscode';
import { ignoreComment } from '../../../core/checks/fixing/ignore-comment';
import { lineBreakIn } from '../../apply-edits';
import type { LiveDocument } from '../live-document';
import { replaceRange } from './apply-to-document';
import type { Fix } from './fix';

export function ignoreLine({ document, scan }: LiveDocument, line: number): Fix | undefined {
  const insertion = ignoreComment(document, line, scan.stateBefore(line).lexer);
  if (!insertion) return undefined;
  const at = new vscode.Position(line, insertion.character);
  const text = insertion.text.replace('\n', lineBreakIn(document));
  return { title: 'Ignore this line', run: replaceRange(document, new vscode.Range(at, at), text) };
}
