import * as vscode from 'vscode';
import { LiveScan } from '../../../core/checks/scanning/live-scan';
import type { EditorSettings } from '../../../core/project/configure';
import { isClean, reportsOnlyErrors } from '../../../core/project/pipeline';
import { splitLines } from '../../../core/text/lines';
import { configurationOf, readConfiguration } from '../check-settings';
import { diagnosticsOf } from '../problems';
import { finishInSlices, inSlices } from '../../time-slices';
import { readerFor } from './file-reader';
import { type FileText, readFile } from './read-file';

export type Skip = 'binary' | 'unreadable' | 'over 20 MB';

export interface Scanned {
  count: number;
  safeCount: number;
  diagnostics: vscode.Diagnostic[];
}

type Outcome = Scanned | Skip | undefined;

const MEGABYTE = 1024 * 1024;
/** A text up to this length is looked through without a pause. */
const SHORT_TEXT = 128 * 1024;
const CLEAN: Scanned = { count: 0, safeCount: 0, diagnostics: [] };

/** Large files take turns, which bounds the memory of the many scans that are under way. */
let largeFileTurn: Promise<unknown> = Promise.resolve();

/** Undefined means unwanted, or stopped. */
export async function scanDocument(
  document: vscode.TextDocument,
  isStopped: () => boolean,
): Promise<Outcome> {
  await readConfiguration(document);
  const { isWanted, options } = configurationOf(document);
  return isWanted ? scanText({ text: document.getText(), options }, isStopped) : undefined;
}

export async function scanFile(
  uri: vscode.Uri,
  editor: EditorSettings,
  isStopped: () => boolean,
): Promise<Outcome> {
  const stat = await readerFor(uri)
    .stat(uri)
    .then(undefined, () => undefined);
  if (!stat) return 'unreadable';
  if (stat.size > 20 * MEGABYTE) return 'over 20 MB';
  const readAndScan = async (): Promise<Outcome> => {
    const file = isStopped() ? undefined : await readFile(uri, editor);
    return typeof file === 'object' ? scanText(file, isStopped) : file;
  };
  if (stat.size <= MEGABYTE) return readAndScan();
  const outcome = largeFileTurn.then(readAndScan);
  largeFileTurn = Promise.allSettled([outcome]).then(() => undefined);
  return outcome;
}

async function scanText({ text, options }: FileText, isStopped: () => boolean): Promise<Outcome> {
  if (text.length <= SHORT_TEXT && (await finishInSlices(isClean(text, options)))) return CLEAN;

  const lines = splitLines(text);
  const source = { lineCount: lines.length, lineAt: (line: number) => ({ text: lines[line]! }) };
  const scan = new LiveScan(source, options);
  await inSlices((shouldPause) => isStopped() || scan.advance(shouldPause));
  if (!scan.isDone) return undefined;
  const diagnostics = diagnosticsOf(scan);
  if (!reportsOnlyErrors(options, text, false))
    return { count: scan.count, safeCount: scan.safeCount, diagnostics };
  const errors = diagnostics.filter(({ severity }) => severity === vscode.DiagnosticSeverity.Error);
  return { count: errors.length, safeCount: 0, diagnostics: errors };
}
