import * as vscode from 'vscode';
import { counted } from '../../../core/text/counted';
import { TransformError } from '../../../core/text/transform-error';
import { registerCommand } from '../../register-command';
import { type Fix, offer, SHOW_PROBLEMS } from '../fixes/fix';
import { previewSafeFixes } from '../fixes/preview';
import type { LiveDocuments } from '../live-documents';
import { forgetFolder } from '../project-files';
import { WorkspaceResults } from './results';

export function registerScanWorkspace(documents: LiveDocuments): vscode.Disposable[] {
  let latest: WorkspaceResults | undefined;

  const clear = (): void => latest?.dispose();

  async function scanWorkspace(): Promise<void> {
    if (!vscode.workspace.workspaceFolders?.length)
      throw new TransformError('Open a folder first: there is no workspace to scan.');
    clear();
    // Changes above the workspace, or in folders that VS Code does not watch, have gone unseen.
    for (const { uri } of vscode.workspace.workspaceFolders) forgetFolder(uri.with({ path: '/' }));
    const results = (latest = new WorkspaceResults(documents));
    const isWhole = await scanWithProgress(results);
    if (!results.isDisposed) offer(summaryOf(results, isWhole), nextSteps(results));
  }

  return [
    registerCommand('scanWorkspace', scanWorkspace),
    registerCommand('clearWorkspaceScan', clear),
    { dispose: clear },
  ];
}

/** Tells whether it ran to its end. */
function scanWithProgress(results: WorkspaceResults): Thenable<boolean> {
  return vscode.window.withProgress(
    { location: vscode.ProgressLocation.Notification, title: 'Scan Workspace', cancellable: true },
    async (progress, token) => {
      progress.report({ message: 'finding files' });
      await results.scanAll(token, (done, total) =>
        progress.report({
          message: `${done.toLocaleString('en')} of ${counted(total, 'file')}`,
          increment: 100 / total,
        }),
      );
      return !token.isCancellationRequested;
    },
  );
}

function summaryOf({ files, otherRepositories }: WorkspaceResults, isWhole: boolean): string {
  const skips = files.flatMap(({ skipped }) => skipped ?? []).sort();
  const flawed = files.filter(({ count }) => count > 0);
  const problems = flawed.reduce((sum, { count }) => sum + count, 0);
  const scanned = `${isWhole ? 'Scanned' : 'Cancelled after'} ${counted(files.length - skips.length, 'file')}`;
  const found =
    problems > 0
      ? `${counted(problems, 'problem')} in ${counted(flawed.length, 'file')}`
      : 'no problems';
  const reasons = [...new Set(skips)].map(
    (reason) => `${skips.filter((skip) => skip === reason).length.toLocaleString('en')} ${reason}`,
  );
  const skipped = ` Skipped ${counted(skips.length, 'file')}: ${reasons.join(', ')}.`;
  const others = counted(otherRepositories.size, 'nested repository', 'nested repositories');
  const leftOut = otherRepositories.size > 0 ? ` Left out ${others}.` : '';
  return `${scanned}: ${found}.${skips.length > 0 ? skipped : ''}${leftOut}`;
}

function nextSteps(results: WorkspaceResults): Fix[] {
  const fixable = (): vscode.Uri[] =>
    results.files.filter(({ safeCount }) => safeCount > 0).map(({ uri }) => uri);
  const preview: Fix = {
    title: 'Preview Safe Fixes',
    run: () => previewSafeFixes(fixable()),
  };
  const clear: Fix = { title: 'Clear', run: () => results.dispose() };
  if (results.files.every(({ count }) => count === 0)) return [];
  return fixable().length > 0 ? [preview, SHOW_PROBLEMS, clear] : [SHOW_PROBLEMS, clear];
}
