import * as vscode from 'vscode';
import { configurationOf, isConfigured, readConfiguration } from './check-settings';
import { LiveDocument } from './live-document';
import { onDidChangeProjectFiles, tellMistake } from './project-files';
import { shownDocuments } from './shown-documents';

const SETTINGS = ['stringsmith.diagnostics', 'files.associations'];

/** Keeps a live scan of each document that is shown and that the settings want checked. */
export class LiveDocuments {
  private readonly findingsChanged = new vscode.EventEmitter<LiveDocument>();
  private readonly stopped = new vscode.EventEmitter<vscode.TextDocument>();
  readonly onDidChangeFindings: vscode.Event<LiveDocument> = this.findingsChanged.event;
  readonly onDidStop: vscode.Event<vscode.TextDocument> = this.stopped.event;

  private readonly scans = new Map<vscode.TextDocument, LiveDocument>();
  /** For the project's files around them to be read. */
  private readonly waiting = new Set<vscode.TextDocument>();
  private readonly subscriptions: vscode.Disposable;
  private reviewTimer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    const { window, workspace } = vscode;
    // A change of language comes as a close and an open.
    const reasonsToReview: vscode.Event<unknown>[] = [
      window.tabGroups.onDidChangeTabs,
      window.tabGroups.onDidChangeTabGroups,
      window.onDidChangeVisibleTextEditors,
      workspace.onDidOpenTextDocument,
      workspace.onDidOpenNotebookDocument,
      workspace.onDidChangeWorkspaceFolders,
      onDidChangeProjectFiles,
    ];
    this.subscriptions = vscode.Disposable.from(
      ...reasonsToReview.map((event) => event(() => this.reviewSoon())),
      workspace.onDidChangeConfiguration((event) => {
        if (SETTINGS.some((setting) => event.affectsConfiguration(setting))) this.reviewSoon();
      }),
      workspace.onDidCloseTextDocument((document) => this.stop(document)),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        const live = this.scans.get(document);
        live?.noteChanges(contentChanges);
        if (live && live.options.encoding !== document.encoding) this.reviewSoon();
      }),
      this.findingsChanged,
      this.stopped,
    );
    this.reviewSoon();
  }

  /** Its findings may lag behind the text. */
  get(document: vscode.TextDocument): LiveDocument | undefined {
    return this.scans.get(document);
  }

  /** Its findings are those of the text, until the caller next waits for something. */
  async settled(document: vscode.TextDocument): Promise<LiveDocument | undefined> {
    await readConfiguration(document);
    if (this.reviewTimer !== undefined || this.waiting.has(document)) this.review();
    const live = this.scans.get(document);
    await live?.settle();
    return live === this.scans.get(document) ? live : this.settled(document);
  }

  dispose(): void {
    clearTimeout(this.reviewTimer);
    this.subscriptions.dispose();
    for (const live of this.scans.values()) live.dispose();
    this.scans.clear();
    this.waiting.clear();
  }

  /** Events come in bursts, such as one for each cell of a notebook. */
  private reviewSoon(): void {
    this.reviewTimer ??= setTimeout(() => this.review());
  }

  private review(): void {
    clearTimeout(this.reviewTimer);
    this.reviewTimer = undefined;
    this.waiting.clear();
    const shown = shownDocuments();
    for (const document of new Set([...this.scans.keys(), ...shown])) {
      if (!shown.has(document)) this.stop(document);
      else if (isConfigured(document)) this.start(document);
      else void this.reviewWhenConfigured(document);
    }
  }

  private async reviewWhenConfigured(document: vscode.TextDocument): Promise<void> {
    this.waiting.add(document);
    await readConfiguration(document);
    if (this.waiting.has(document)) this.reviewSoon();
  }

  private start(document: vscode.TextDocument): void {
    const { isWanted, options, mistake } = configurationOf(document);
    if (!isWanted) return this.stop(document);
    tellMistake(mistake);
    const running = this.scans.get(document);
    if (JSON.stringify(running?.options) === JSON.stringify(options)) return;
    running?.dispose();
    const live = new LiveDocument(document, options, (live) => this.findingsChanged.fire(live));
    this.scans.set(document, live);
  }

  private stop(document: vscode.TextDocument): void {
    this.scans.get(document)?.dispose();
    if (this.scans.delete(document)) this.stopped.fire(document);
  }
}
