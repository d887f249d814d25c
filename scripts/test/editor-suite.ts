import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getDesktop } from '../hosts/desktop';
import { temporaryFolder } from '../paths';
import { describeFailure } from './describe-failure';
import { runOnDesktop } from './run-on-desktop';
import { runOnServer } from './run-on-server';
import { RESULTS_NAME, stageSuite } from './stage-extension';

const HOSTS = {
  desktop: { run: runOnDesktop, label: 'desktop' },
  server: { run: runOnServer, label: 'server, Node extension host' },
  // A web worker wraps the code in a function, whose head takes two lines.
  browser: { run: runOnServer, label: 'server, web-worker extension host', linesAdded: 2 },
};

/** With no host named, it is the desktop where that can be had, and else the server. */
async function chooseHost(named: string | undefined, version: string) {
  if (named && !Object.hasOwn(HOSTS, named)) {
    throw new Error(`There is no host "${named}". Choose from ${Object.keys(HOSTS).join(', ')}.`);
  }
  if (named && named !== 'desktop') return HOSTS[named];
  try {
    return { ...HOSTS.desktop, executable: await getDesktop(version) };
  } catch (error) {
    if (named) throw error;
    console.log(`${error.message} Using the VS Code server instead.`);
    return HOSTS.server;
  }
}

export async function runEditorSuite({ host: named, vscode: version, grep = '', verbose }) {
  const { run, label, executable, linesAdded = 0 } = await chooseHost(named, version);
  const staged = await stageSuite(named === 'browser', grep);
  const folder = temporaryFolder('workspace');
  await run({ ...staged, folder, executable, version, verbose });

  const resultsFile = join(folder, RESULTS_NAME);
  if (!existsSync(resultsFile)) throw new Error('VS Code ended without running the tests.');
  const results = JSON.parse(readFileSync(resultsFile, 'utf8'));
  for (const failure of results.failures) {
    console.log(`\n  ${describeFailure(failure, staged.suite, linesAdded)}`);
  }
  return {
    ...results,
    failed: results.failures.length,
    host: `VS Code ${results.version}, ${label}`,
  };
}
