import * as vscode from 'vscode';
import { governingFolder, type Site } from '../../../core/project/configure';
import { relativeTo } from '../../../core/project/paths';
import { allowingEdits, PROJECT_FILE } from '../../../core/project/project-file';
import { formatCodePoint } from '../../../core/text/character-names';
import { TransformError } from '../../../core/text/transform-error';
import { takeSnapshot } from '../../apply-edits';
import { type SettingScope, settingsFor } from '../../settings';
import type { CheckScope } from '../check-settings';
import { applyToDocument } from './apply-to-document';
import type { Fix } from './fix';

const KEY = 'diagnostics.allowedCharacters';
const { Global, Workspace, WorkspaceFolder } = vscode.ConfigurationTarget;

/** Where the setting can be stored. An earlier place hides the later ones. */
const PLACES = [
  { field: 'workspaceFolderLanguageValue', target: WorkspaceFolder, forLanguage: true },
  { field: 'workspaceLanguageValue', target: Workspace, forLanguage: true },
  { field: 'globalLanguageValue', target: Global, forLanguage: true },
  { field: 'workspaceFolderValue', target: WorkspaceFolder, forLanguage: false },
  { field: 'workspaceValue', target: Workspace, forLanguage: false },
  { field: 'globalValue', target: Global, forLanguage: false },
] as const;

interface Stored {
  target: vscode.ConfigurationTarget;
  forLanguage: boolean;
  value: unknown;
}

/** Where a project has its own file, that wins over the settings, and so takes the character. */
export function allowCharacter(scope: CheckScope, codePoint: number): Fix {
  const { site } = scope;
  const folder = site && governingFolder(site.folder);
  if (site && folder) {
    return {
      title: `Allow ${formatCodePoint(codePoint)} in ${PROJECT_FILE}`,
      run: () => addToProjectFile(scope, site, folder.path, codePoint),
    };
  }
  const { target, forLanguage } = storedValue(scope);
  const language = forLanguage ? ` for ${scope.languageId}` : '';
  return {
    title: `Allow ${formatCodePoint(codePoint)}${language} in ${nameOf(target)} settings`,
    run: () => addToSetting(scope, codePoint),
  };
}

function nameOf(target: vscode.ConfigurationTarget): string {
  if (target === Global) return 'user';
  return target === WorkspaceFolder && vscode.workspace.workspaceFile ? 'folder' : 'workspace';
}

/** The value in force and its place, or else where a first value belongs: with the project. */
function storedValue(scope: SettingScope): Stored {
  const values = vscode.workspace.getConfiguration('stringsmith', scope).inspect(KEY);
  const place = PLACES.find(({ field }) => values?.[field] !== undefined);
  if (place) return { ...place, value: values![place.field] };
  const folder = vscode.workspace.getWorkspaceFolder(scope.uri);
  const isWritable =
    folder &&
    vscode.workspace.isTrusted &&
    vscode.workspace.fs.isWritableFileSystem(folder.uri.scheme) !== false;
  return { target: isWritable ? WorkspaceFolder : Global, forLanguage: false, value: '' };
}

async function addToSetting(scope: SettingScope, codePoint: number): Promise<void> {
  const { target, forLanguage, value } = storedValue(scope);
  if (typeof value !== 'string')
    throw new TransformError(`The setting "stringsmith.${KEY}" must be text. Correct it first.`);
  await vscode.workspace
    .getConfiguration('stringsmith', scope)
    .update(KEY, extended(value, codePoint), target, forLanguage);
}

async function addToProjectFile(
  scope: SettingScope,
  { path }: Site,
  folder: string,
  codePoint: number,
): Promise<void> {
  const uri = scope.uri.with({ path: `${folder}/${PROJECT_FILE}` });
  const snapshot = takeSnapshot(await vscode.workspace.openTextDocument(uri));
  const edits = allowingEdits(snapshot.text, relativeTo(folder, path), (allowed) =>
    extended(allowed ?? settingsFor(scope)[KEY], codePoint),
  );
  const hadChanges = snapshot.document.isDirty;
  await applyToDocument(snapshot, edits);
  if (hadChanges) await vscode.window.showTextDocument(snapshot.document);
  else await snapshot.document.save();
}

/** A hyphen at the end stands for itself, but would make a range with what is added. */
function extended(allowed: string, codePoint: number): string {
  return allowed.replace(/-$/, 'U+002D') + formatCodePoint(codePoint);
}
