// The time to load and activate the extension, as VS Code's "Show Running Extensions" reports it.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchBrowser } from '../../scripts/hosts/browser';
import { startServer } from '../../scripts/hosts/server';
import { root, temporaryFolder } from '../../scripts/paths';
import { runScript } from '../../scripts/run-script';
import { stageExtension } from '../../scripts/test/stage-extension';
import { eventually, Workbench } from '../ui/workbench';
import { printTable } from './measure';

const WINDOWS = 5;
const SETTLING_MS = 10_000;

/** At startup, the window and the other extensions take turns on the same cores, and that counts. */
const CASES = ['Node', 'Web worker'].flatMap((host) =>
  [true, false].map((atStartup) => ({ host, atStartup })),
);

/** Each window has a new extension host, which has not seen the code before. */
async function activationTime(page, url: string, folder: string, atStartup: boolean) {
  const workbench = await Workbench.load(page, url, folder);
  if (!atStartup) {
    await sleep(SETTLING_MS);
    await workbench.runCommand('Stringsmith: Repeat Last');
  }
  await workbench.runCommand('Developer: Show Running Extensions');
  const milliseconds = await eventually(async () => {
    const rows = await workbench.texts('.runtime-extensions-editor .monaco-list-row');
    const row = rows.find((text) => /^stringsmith/i.test(text));
    return Number(/Activation: (\d+)ms/.exec(row!)![1]);
  });
  await workbench.close();
  return milliseconds;
}

runScript(async () => {
  const folder = temporaryFolder('sample');
  cpSync(join(root, 'sample'), folder, { recursive: true });
  const [server, browser] = await Promise.all([startServer({}), launchBrowser()]);
  const rows = [];
  for (const { host, atStartup } of CASES) {
    const extension = await stageExtension(
      host !== 'Node',
      atStartup ? {} : { activationEvents: [] },
    );
    const url = server.urlOf(folder, {
      extensionDevelopmentPath: server.uriOf(extension),
      openFile: server.uriOf(join(folder, 'pasted.py')),
    });
    const times = [];
    while (times.length < WINDOWS)
      times.push(await activationTime(await browser.newPage(), url, folder, atStartup));
    times.sort((one, other) => one - other);
    rows.push({
      'Extension host': host,
      When: atStartup ? 'At startup' : 'In an idle window',
      'Median ms': times[WINDOWS >> 1],
      'Least ms': times[0],
      'Most ms': times.at(-1),
    });
  }
  await browser.close();
  server.stop();
  printTable(`Loading and activating with a damaged file open, in ${WINDOWS} new windows`, rows);
});
