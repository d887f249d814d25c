import * as vscode from 'vscode';
import type { ScanOptions } from '../../core/checks/finding';
import { globMatcher } from '../../core/project/globs';
import { scanOptionsOf, type Settings } from '../../core/project/settings';
import { type SettingScope, settingsFor } from '../settings';
import { fileOf } from './shown-documents';

export function scopeOf(document: vscode.TextDocument): SettingScope {
  return { uri: fileOf(document), languageId: document.languageId };
}

export function scanOptionsFor(document: vscode.TextDocument): ScanOptions {
  return scanOptionsOf(settingsFor(scopeOf(document)), document.languageId, document.encoding);
}

/** Whether the settings want this document checked unasked. */
export function isChecked(document: vscode.TextDocument): boolean {
  const scope = scopeOf(document);
  return isWanted(scope.uri, settingsFor(scope));
}

export function isWanted(file: vscode.Uri, settings: Settings): boolean {
  const folder = vscode.workspace.getWorkspaceFolder(file);
  const path = file.path.slice(folder?.uri.path.length ?? 0).replace(/^\//, '');
  return settings['diagnostics.enabled'] && !globMatcher(settings['diagnostics.exclude'])(path);
}
