// What the editor knows about a document, for the core to configure it by.
import * as vscode from 'vscode';
import { findEncoding } from '../../core/charsets/code-pages';
import type { FileOptions } from '../../core/checks/file-options';
import { SHEBANG_LENGTH } from '../../core/languages/language-of-file';
import {
  type Configuration,
  configure,
  type EditorSettings,
  type Site,
} from '../../core/project/configure';
import { globMatcher } from '../../core/project/globs';
import { remembered } from '../../core/text/remembered';
import { type SettingScope, settingsFor } from '../settings';
import { knownSite, readSite } from './project-files';
import { fileOf } from './shown-documents';

const FALLBACK_LANGUAGE = 'plaintext';

/** The last that was read, which serves while the project's files are being read again. */
const sites = new WeakMap<vscode.TextDocument, Site>();
/** If one of these is plain text now, the user chose that. */
const hadLanguage = new WeakSet<vscode.TextDocument>();

export type CheckScope = SettingScope & { site?: Site };

export function scopeOf(document: vscode.TextDocument): CheckScope {
  const uri = fileOf(document);
  const site = uri.scheme === 'untitled' ? undefined : (knownSite(uri) ?? sites.get(document));
  if (site) sites.set(document, site);
  return { uri, languageId: document.languageId, site };
}

/** Whether the project's files around the document have been read since they last changed. */
export function isConfigured(document: vscode.TextDocument): boolean {
  const uri = fileOf(document);
  return uri.scheme === 'untitled' || knownSite(uri) !== undefined;
}

/** The functions below rely on this having been awaited. */
export async function readConfiguration(document: vscode.TextDocument): Promise<void> {
  while (!isConfigured(document)) await readSite(fileOf(document));
  scopeOf(document);
}

export function configurationOf(document: vscode.TextDocument): Configuration {
  const { uri, languageId, site } = scopeOf(document);
  if (languageId !== FALLBACK_LANGUAGE) hadLanguage.add(document);
  const isKnown = hadLanguage.has(document) || !site || uri !== document.uri;
  const start = document.getText(new vscode.Range(0, 0, 0, SHEBANG_LENGTH));
  const editor = editorSettingsAround(uri)(uri);
  const found = configure({ site, editor, language: isKnown ? languageId : undefined }, start);
  return { ...found, options: { ...found.options, encoding: document.encoding } };
}

/** For fixing, so it refuses while the project file has a mistake. */
export function scanOptionsFor(document: vscode.TextDocument): FileOptions {
  const { options, mistake } = configurationOf(document);
  if (mistake) throw mistake;
  return options;
}

/** Gives the settings of any file in the same workspace folder, and reads each language's once. */
export function editorSettingsAround(uri: vscode.Uri): (file: vscode.Uri) => EditorSettings {
  const { workspace } = vscode;
  const top = workspace.getWorkspaceFolder(uri)?.uri.path ?? '';
  const associations = workspace.getConfiguration('files', uri).get('associations');
  const forLanguage = remembered((languageId) => {
    const settings = settingsFor({ uri, languageId });
    const files = workspace.getConfiguration('files', { uri, languageId });
    const encoding = findEncoding(String(files.get('encoding')));
    const guessesEncoding = files.get('autoGuessEncoding') === true;
    const excludes = globMatcher(settings['diagnostics.exclude']);
    return { settings, encoding, guessesEncoding, excludes };
  });
  return ({ path }) => ({
    associations,
    for(language) {
      const { excludes, ...found } = forLanguage(language);
      return { ...found, isExcluded: excludes(path.slice(top.length).replace(/^\//, '')) };
    },
  });
}
