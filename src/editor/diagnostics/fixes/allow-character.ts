import * as vscode from 'vscode';
import { formatCodePoint } from '../../../core/text/character-names';
import { TransformError } from '../../../core/text/transform-error';
import type { SettingScope } from '../../settings';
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

export function allowCharacter(scope: SettingScope, codePoint: number): Fix {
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
  // A hyphen at the end stands for itself, but would make a range with what is added.
  const extended = value.replace(/-$/, 'U+002D') + formatCodePoint(codePoint);
  await vscode.workspace
    .getConfiguration('stringsmith', scope)
    .update(KEY, extended, target, forLanguage);
}
