import * as vscode from 'vscode';
import type { EditorSettings } from '../../../core/project/configure';
import { walk } from '../../../core/project/walk';
import { pacer } from '../../time-slices';
import { editorSettingsAround } from '../check-settings';
import type { LiveDocuments } from '../live-documents';
import { onDidChangeProjectFiles } from '../project-files';
import { treeOf } from './folder-tree';
import { keyOf, Places } from './places';
import { scanDocument, scanFile, type Skip } from './scan-file';

export interface FileResult {
  uri: vscode.Uri;
  count: number;
  safeCount: number;
  skipped?: Skip;
}

interface DueFile {
  uri: vscode.Uri;
  editor: EditorSettings;
}

type OnProgress = (done: number, total: number) => void;

/** Each read waits for the disk or the window, so several are under way at once. */
const FILES_AT_ONCE = 64;
const QUIET_MILLISECONDS = 200;
const SETTINGS = [
  'stringsmith.diagnostics',
  'search.exclude',
  'files.exclude',
  'files.encoding',
  'files.autoGuessEncoding',
  'files.associations',
];

/** What one Scan Workspace found, kept true to the files until it is disposed. */
export class WorkspaceResults {
  /** Submodules and the like, whose files are not this project's. */
  readonly otherRepositories: Set<string> = new Set();
  private readonly results = new Map<string, FileResult>();
  /** Files that may have been read, and have no result yet. */
  private readonly underWay = new Set<string>();
  private readonly problems = vscode.languages.createDiagnosticCollection('stringsmith-workspace');
  private readonly lifetime = new vscode.CancellationTokenSource();
  private readonly subscriptions: vscode.Disposable;
  private due: Places | undefined;
  private work: Promise<unknown> = Promise.resolve();
  /** After a cancelled scan, only the files that it reached are kept up to date. */
  private takesNewFiles: boolean = true;

  constructor(private readonly documents: LiveDocuments) {
    const { workspace } = vscode;
    const watcher = workspace.createFileSystemWatcher('**/*');
    const onEdited = (uri: vscode.Uri): void => {
      const key = keyOf(uri);
      if (this.results.has(key) || this.underWay.has(key) || isIgnoreFile(uri)) this.scanSoon(uri);
    };
    const scanAllSoon = (): void => folders().forEach((folder) => this.scanSoon(folder));
    this.subscriptions = vscode.Disposable.from(
      watcher,
      watcher.onDidCreate((uri) => this.scanSoon(uri)),
      watcher.onDidDelete((uri) => this.scanSoon(uri)),
      watcher.onDidChange(onEdited),
      workspace.onDidChangeTextDocument(({ document }) => {
        if (!documents.get(document)) onEdited(document.uri);
      }),
      // While a file is scanned live, its problems are the live scan's to show.
      documents.onDidChangeFindings(({ document }) => this.problems.delete(document.uri)),
      documents.onDidStop(({ uri }) => onEdited(uri)),
      workspace.onDidChangeWorkspaceFolders(({ added, removed }) =>
        [...added, ...removed].forEach(({ uri }) => this.scanSoon(uri)),
      ),
      workspace.onDidChangeConfiguration((event) => {
        if (SETTINGS.some((setting) => event.affectsConfiguration(setting))) scanAllSoon();
      }),
      onDidChangeProjectFiles((folder) => this.scanSoon(folder)),
      this.problems,
    );
  }

  get files(): FileResult[] {
    return [...this.results.values()];
  }

  get isDisposed(): boolean {
    return this.lifetime.token.isCancellationRequested;
  }

  async scanAll(token: vscode.CancellationToken, onProgress: OnProgress): Promise<void> {
    const places = new Places();
    for (const folder of folders()) places.add(folder);
    const isStopped = (): boolean => token.isCancellationRequested || this.isDisposed;
    await (this.work = this.scan(places, isStopped, onProgress));
    this.takesNewFiles = !token.isCancellationRequested;
  }

  dispose(): void {
    this.lifetime.cancel();
    this.subscriptions.dispose();
  }

  private scanSoon(uri: vscode.Uri): void {
    if (!this.due) {
      const places = (this.due = new Places());
      const quiet = new Promise((resolve) => setTimeout(resolve, QUIET_MILLISECONDS));
      this.work = Promise.allSettled([this.work, quiet]).then(() => {
        this.due = undefined;
        return this.scan(places, () => this.isDisposed);
      });
    }
    this.due.add(isIgnoreFile(uri) ? vscode.Uri.joinPath(uri, '..') : uri);
  }

  private async scan(
    places: Places,
    isStopped: () => boolean,
    onProgress?: OnProgress,
  ): Promise<void> {
    const files = await this.filesIn(places, isStopped);
    if (isStopped()) return;
    for (const [key, { uri }] of this.results)
      if (!files.has(key) && places.covers(key)) this.forget(uri);

    const queue = files.entries();
    let done = 0;
    const takeTurns = async (): Promise<void> => {
      for (const [key, file] of queue) {
        if (isStopped()) return;
        this.underWay.add(key);
        await this.scanOne(file, isStopped);
        this.underWay.delete(key);
        onProgress?.(++done, files.size);
      }
    };
    await Promise.all(Array.from({ length: FILES_AT_ONCE }, takeTurns));
  }

  private async filesIn(places: Places, isStopped: () => boolean): Promise<Map<string, DueFile>> {
    const files = new Map<string, DueFile>();
    for (const root of folders().filter((folder) => places.leadsThrough(keyOf(folder)))) {
      const settingsOf = editorSettingsAround(root);
      // An unreadable folder is tried as a file, and so counted among the unreadable ones.
      const add = (uri: vscode.Uri): void => {
        if (this.takesNewFiles || this.results.has(keyOf(uri)))
          files.set(keyOf(uri), { uri, editor: settingsOf(uri) });
      };
      const isWhole = places.covers(keyOf(root));
      const isDue = (uri: vscode.Uri): boolean =>
        !isStopped() && (isWhole || places.leadsThrough(keyOf(uri)));
      const tree = treeOf(root, isDue, add);
      tree.onOtherRepository = (folder) => this.otherRepositories.add(folder);
      const pace = pacer();
      for await (const path of walk(tree, root.path.replace(/\/$/, ''))) {
        add(root.with({ path }));
        await pace();
      }
    }
    return files;
  }

  private async scanOne({ uri, editor }: DueFile, isStopped: () => boolean): Promise<void> {
    const open = this.preferredDocument(uri);
    const outcome = await (open ? scanDocument(open, isStopped) : scanFile(uri, editor, isStopped));
    if (isStopped()) return;
    if (typeof outcome !== 'object') {
      this.forget(uri);
      if (outcome) this.results.set(keyOf(uri), { uri, count: 0, safeCount: 0, skipped: outcome });
      return;
    }
    const document = this.preferredDocument(uri);
    this.forget(uri);
    this.results.set(keyOf(uri), { uri, count: outcome.count, safeCount: outcome.safeCount });
    if (outcome.count > 0 && !(document && this.documents.get(document)))
      this.problems.set(uri, outcome.diagnostics);
  }

  /** A document that is unsaved or in view knows better than the disk. */
  private preferredDocument(uri: vscode.Uri): vscode.TextDocument | undefined {
    return vscode.workspace.textDocuments.find(
      (document) =>
        (document.isDirty || this.documents.get(document)) && keyOf(document.uri) === keyOf(uri),
    );
  }

  private forget(uri: vscode.Uri): void {
    if (this.problems.has(uri)) this.problems.delete(uri);
    this.results.delete(keyOf(uri));
  }
}

function folders(): vscode.Uri[] {
  return vscode.workspace.workspaceFolders?.map(({ uri }) => uri) ?? [];
}

function isIgnoreFile({ path }: vscode.Uri): boolean {
  return path.endsWith('/.gitignore');
}
