import * as vscode from 'vscode';
import {
  readSetting,
  readSettings,
  type Settings,
  type SettingSource,
} from '../core/project/settings';
import type { Option } from '../core/options/option';
import { showWarning } from './messages';

/** A document, or the address and language of a file that is not open. */
export type SettingScope = Pick<vscode.TextDocument, 'uri' | 'languageId'>;

const reported = new Set<string>();

function reportOnce(message: string): void {
  if (!reported.has(message)) showWarning(`${message} Its default is used instead.`);
  reported.add(message);
}

/** Reading is slow, and the picker asks twice for each transform. It lasts until the next wait. */
let justRead: (SettingScope & { source: SettingSource }) | undefined;

function sourceFor({ uri, languageId }: SettingScope): SettingSource {
  if (justRead?.uri === uri && justRead.languageId === languageId) return justRead.source;
  const configuration = vscode.workspace.getConfiguration('stringsmith', { uri, languageId });
  justRead = { uri, languageId, source: (key) => configuration.get(key) };
  queueMicrotask(() => (justRead = undefined));
  return justRead.source;
}

export function settingsFor(scope: SettingScope): Settings {
  return readSettings(sourceFor(scope), reportOnce);
}

/** Reads a setting that is declared elsewhere, such as beside the option that it stands in for. */
export function settingFor<Value>(scope: SettingScope, key: string, option: Option<Value>): Value {
  return readSetting(key, option, sourceFor(scope), reportOnce);
}
