import * as vscode from 'vscode';
import { LiveScan } from '../../../core/checks/scanning/live-scan';
import { scanOptionsOf } from '../../../core/project/settings';
import { splitLines } from '../../../core/text/lines';
import { settingsFor } from '../../settings';
import { isWanted } from '../check-settings';
import { inSlices } from '../time-slices';
import { type FileText, readFile } from './read-file';

export type Skip = 'binary' | 'unreadable' | 'over 20 MB';

type Outcome = LiveScan | Skip | undefined;

const MEGABYTE = 1024 * 1024;

/** Large files take turns, which bounds the memory of the many scans that are under way. */
let largeFileTurn: Promise<unknown> = Promise.resolve();

/** Scans the text of `document` where there is one, or else the file's. Undefined means unwanted. */
export async function scanFile(
  uri: vscode.Uri,
  document: vscode.TextDocument | undefined,
  isStopped: () => boolean,
): Promise<Outcome> {
  if (document) return scanText(uri, textOf(document), isStopped);
  const stat = await vscode.workspace.fs.stat(uri).then(undefined, () => undefined);
  if (!stat) return 'unreadable';
  if (stat.size > 20 * MEGABYTE) return 'over 20 MB';
  const readAndScan = async (): Promise<Outcome> => {
    const file = isStopped() ? undefined : await readFile(uri);
    return typeof file === 'object' ? scanText(uri, file, isStopped) : file;
  };
  if (stat.size <= MEGABYTE) return readAndScan();
  const outcome = largeFileTurn.then(readAndScan);
  largeFileTurn = Promise.allSettled([outcome]).then(() => undefined);
  return outcome;
}

async function scanText(
  uri: vscode.Uri,
  { text, languageId, encoding }: FileText,
  isStopped: () => boolean,
): Promise<Outcome> {
  const settings = settingsFor({ uri, languageId });
  if (!isWanted(uri, settings)) return undefined;

  const lines = splitLines(text);
  const scan = new LiveScan(
    { lineCount: lines.length, lineAt: (line) => ({ text: lines[line]! }) },
    scanOptionsOf(settings, languageId, encoding),
  );
  await inSlices((shouldPause) => isStopped() || scan.advance(shouldPause));
  return scan.isDone ? scan : undefined;
}

function textOf(document: vscode.TextDocument): FileText {
  return { text: document.getText(), languageId: document.languageId, encoding: document.encoding };
}
