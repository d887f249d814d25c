// The part of the workspace benchmark that runs in the extension host.
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';

const { commands, extensions, languages, window, workspace, Uri } = vscode;

/** A server's idle extension host takes about 3% of a core, in VS Code's search for ports. */
const IDLE_SHARE = 0.05;
const WATCH_MS = 3000;

/** Other extensions start, and read each file that is opened. Their holds are not ours. */
async function untilQuiet() {
  for (let busy = true; busy;) {
    const before = process.cpuUsage();
    await sleep(WATCH_MS);
    const { user, system } = process.cpuUsage(before);
    busy = (user + system) / 1000 > WATCH_MS * IDLE_SHARE;
  }
}

/** A hold is the gap between two ticks of a timer. Its CPU time leaves out other programs' turns. */
async function measure(work: string, run: () => Thenable<unknown>) {
  await untilQuiet();
  const now = () => {
    const { user, system } = process.cpuUsage();
    return { wall: performance.now(), cpu: (user + system) / 1000 };
  };
  const start = now();
  let last = start;
  let [longest, longestInCpu] = [0, 0];
  const tick = () => {
    const before = last;
    last = now();
    longest = Math.max(longest, last.wall - before.wall);
    longestInCpu = Math.max(longestInCpu, Math.min(last.cpu - before.cpu, last.wall - before.wall));
  };
  const timer = setInterval(tick, 1);
  await run();
  tick();
  clearInterval(timer);
  return {
    work,
    seconds: (last.wall - start.wall) / 1000,
    'CPU seconds': (last.cpu - start.cpu) / 1000,
    'longest hold (ms)': longest,
    'longest hold (CPU ms)': longestInCpu,
    problems: languages
      .getDiagnostics()
      .flatMap(([, all]) => all)
      .filter(isOurs).length,
  };
}

const isOurs = ({ source }) => source === 'Stringsmith';

/** The file is shown with the diagnostics off, so that VS Code's work of opening it is not counted. */
async function firstScan(work: string, uri: vscode.Uri) {
  const enable = (on) =>
    workspace.getConfiguration('stringsmith').update('diagnostics.enabled', on, true);
  await enable(false);
  await window.showTextDocument(uri);
  const row = await measure(work, async () => {
    await enable(true);
    while (!languages.getDiagnostics(uri).some(isOurs)) await sleep(10);
  });
  await commands.executeCommand('workbench.action.closeAllEditors');
  return row;
}

export async function run() {
  await extensions.getExtension('stringsmith.stringsmith').activate();
  const beside = (name) => Uri.joinPath(workspace.workspaceFolders[0].uri, '..', name);
  const rows = [
    await firstScan('first scan of 10 MB', beside('large.c')),
    await firstScan('first scan of 1 MB on one line', beside('long.c')),
    await measure('Scan Workspace, 10,000 files', () =>
      commands.executeCommand('stringsmith.scanWorkspace'),
    ),
  ];
  await workspace.fs.writeFile(beside('rows.json'), Buffer.from(JSON.stringify(rows)));
}
