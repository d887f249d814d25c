import * as vscode from 'vscode';
import { hasEscapes, literalNear } from '../../core/languages/literals/editing/nearby';
import { excerptAround } from '../excerpt';

const KIND = vscode.CodeActionKind.RefactorRewrite.append('stringsmith.editLiteral');

export function registerEditAction(): vscode.Disposable {
  return vscode.languages.registerCodeActionsProvider(
    '*',
    { provideCodeActions },
    { providedCodeActionKinds: [KIND] },
  );
}

function provideCodeActions(
  document: vscode.TextDocument,
  { start }: vscode.Range,
  { triggerKind }: vscode.CodeActionContext,
): vscode.CodeAction[] {
  // A light bulb on every string would be noise, so unasked it comes only where there are escapes.
  const isAsked = triggerKind === vscode.CodeActionTriggerKind.Invoke;
  if (!isAsked && !document.lineAt(start).text.includes('\\')) return [];
  const literal = literalNear(excerptAround(document, start))?.literal;
  if (!literal || !(isAsked || hasEscapes(literal))) return [];
  const action = new vscode.CodeAction('Edit Literal', KIND);
  action.command = {
    title: action.title,
    command: 'stringsmith.editLiteral',
    arguments: [document.uri, start],
  };
  return [action];
}
