import * as vscode from 'vscode';
import { isRecord } from '../../../core/options/option';
import { isChecked } from '../check-settings';
import { toCodeAction } from './fix';
import { fixAll, fixQuietly } from './fix-all';

const KIND = vscode.CodeActionKind.SourceFixAll.append('stringsmith');

/** Provides `source.fixAll.stringsmith`, for saving and for the Source Action menu. */
export function registerFixOnSave(): vscode.Disposable {
  return vscode.languages.registerCodeActionsProvider(
    '*',
    { provideCodeActions },
    { providedCodeActionKinds: [KIND] },
  );
}

function provideCodeActions(
  document: vscode.TextDocument,
  _range: vscode.Range,
  { only, triggerKind }: vscode.CodeActionContext,
): vscode.CodeAction[] {
  if (!only?.contains(KIND) || !isChecked(document)) return [];
  const isSaving = triggerKind === vscode.CodeActionTriggerKind.Automatic;
  const isMenu = !isSaving && only.value === vscode.CodeActionKind.Source.value;
  // Where a user names both this kind and the general one, only the general one is asked for.
  if (only.value !== KIND.value && !isMenu && !isNamedOnSave(document)) return [];
  const run = (): Promise<void> => (isSaving ? fixQuietly(document) : fixAll(document));
  return [toCodeAction({ title: 'Fix all safe Stringsmith problems', run }, KIND)];
}

function isNamedOnSave(document: vscode.TextDocument): boolean {
  const kinds = vscode.workspace.getConfiguration('editor', document).get('codeActionsOnSave');
  if (Array.isArray(kinds)) return kinds.includes(KIND.value);
  return isRecord(kinds) && [true, 'explicit', 'always'].includes(kinds[KIND.value] as string);
}
