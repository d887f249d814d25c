import * as vscode from 'vscode';
import { isRecord } from '../../../core/options/option';
import { configurationOf, readConfiguration } from '../check-settings';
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

async function provideCodeActions(
  document: vscode.TextDocument,
  _range: vscode.Range,
  { only, triggerKind }: vscode.CodeActionContext,
): Promise<vscode.CodeAction[]> {
  if (!only?.contains(KIND)) return [];
  const isAutomatic = triggerKind === vscode.CodeActionTriggerKind.Automatic;
  const isMenu = !isAutomatic && only.value === vscode.CodeActionKind.Source.value;
  // Saving a notebook asks as if the user had.
  const isSaving = isAutomatic || (isCell(document) && !isMenu);
  // Where a user names both this kind and the general one, only the general one is asked for.
  if (only.value !== KIND.value && !isMenu && !isNamedOnSave(document)) return [];
  await readConfiguration(document);
  if (!configurationOf(document).isWanted) return [];
  const run = (): Promise<void> => (isSaving ? fixQuietly(document) : fixAll(document));
  return [toCodeAction({ title: 'Fix all safe Stringsmith problems', run }, KIND)];
}

function isCell({ uri }: vscode.TextDocument): boolean {
  return uri.scheme === 'vscode-notebook-cell';
}

function isNamedOnSave(document: vscode.TextDocument): boolean {
  const section = isCell(document) ? 'notebook' : 'editor';
  const kinds = vscode.workspace.getConfiguration(section, document).get('codeActionsOnSave');
  if (Array.isArray(kinds)) return kinds.includes(KIND.value);
  return isRecord(kinds) && [true, 'explicit', 'always'].includes(kinds[KIND.value] as string);
}
