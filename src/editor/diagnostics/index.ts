import type * as vscode from 'vscode';
import { registerRunFix } from './fixes/fix';
import { registerFixAll } from './fixes/fix-all';
import { registerFixOnSave } from './fixes/fix-on-save';
import { registerQuickFixes } from './fixes/quick-fixes';
import { registerHover } from './hover';
import { LiveDocuments } from './live-documents';
import { registerMarkers } from './markers';
import { registerProblems } from './problems';
import { registerProjectFiles } from './project-files';
import { registerSelectInvalid } from './select-invalid';
import { registerStatusItem } from './status-item';
import { registerScanWorkspace } from './workspace/scan-workspace';

export function registerDiagnostics(): vscode.Disposable[] {
  const documents = new LiveDocuments();
  return [
    documents,
    ...registerProjectFiles(),
    ...registerProblems(documents),
    ...registerMarkers(documents),
    ...registerStatusItem(documents),
    registerHover(documents),
    registerQuickFixes(documents),
    registerRunFix(),
    registerFixAll(),
    registerFixOnSave(),
    registerSelectInvalid(),
    ...registerScanWorkspace(documents),
  ];
}
