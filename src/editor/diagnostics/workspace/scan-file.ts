import type * as vscode from 'vscode';
import { LiveScan } from '../../../core/checks/live-scan';
import { scanOptionsOf } from '../../../core/settings';
import { splitLines } from '../../../core/text/lines';
import { settingsFor } from '../../settings';
import { isWanted } from '../check-settings';
import { inSlices } from '../time-slices';
import { type FileText, readFile, type Skip } from './read-file';

/** Scans the text of `document` where there is one, or else the file's. Undefined means unwanted. */
export async function scanFile(
  uri: vscode.Uri,
  document: vscode.TextDocument | undefined,
  isStopped: () => boolean,
): Promise<LiveScan | Skip | undefined> {
  const file = document ? textOf(document) : await readFile(uri);
  if (typeof file === 'string') return file;
  const { text, languageId, encoding } = file;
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
