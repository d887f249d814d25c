import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { temporaryFolder } from '../paths';
import { installServer } from './install-server';
import { OLDEST_VERSION } from './releases';
import { writeUserSettings } from './user-settings';

const windows = process.platform === 'win32';

/** The server forks a file watcher and extension hosts, which must end with it. */
function endProcessTree(pid: number) {
  if (windows) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  else process.kill(-pid, 'SIGKILL');
}

function portOf(child) {
  return new Promise<string>((resolve, reject) => {
    let output = '';
    const read = (chunk) => {
      output = (output + chunk).slice(-10_000);
      const port = /listening on (\d+)\s/.exec(output)?.[1];
      if (port) resolve(port);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('error', reject);
    child.on('exit', () => reject(new Error(`The VS Code server did not start:\n${output}`)));
  });
}

/** Starts a VS Code server on loopback with a profile of its own, and `vsix` installed if given. */
export async function startServer({ version = OLDEST_VERSION, vsix = '', forTests = false }) {
  const { node, script } = installServer(version);
  const home = temporaryFolder('server');
  const userData = join(home, 'data');
  const command = [
    script,
    `--server-data-dir=${home}`,
    `--user-data-dir=${userData}`,
    `--extensions-dir=${join(home, 'extensions')}`,
    '--accept-server-license-terms',
    '--telemetry-level=off',
  ];
  const env = { ...process.env, EXTENSIONS_GALLERY: '{}' };
  writeUserSettings(userData);
  if (vsix) execFileSync(node, [...command, '--install-extension', vsix], { env, stdio: 'pipe' });

  // The server gives a shell to whoever has the token, so it stays out of the process list.
  const token = randomUUID();
  const tokenFile = join(home, 'token');
  writeFileSync(tokenFile, token, { mode: 0o600 });
  command.push('--host=127.0.0.1', '--port=0', `--connection-token-file=${tokenFile}`);
  // Without this, newer releases do not run extension tests.
  if (forTests) command.push('--enable-smoke-test-driver');

  const child = spawn(node, command, { env, detached: !windows });
  const stop = () => {
    process.off('exit', stop);
    if (child.exitCode === null && child.signalCode === null) endProcessTree(child.pid!);
  };
  process.prependListener('exit', stop);
  const authority = `127.0.0.1:${await portOf(child)}`;

  return {
    userData,
    stop,
    /** How the workbench names a file on the server. */
    uriOf: (path: string) => `vscode-remote://${authority}${pathToFileURL(path).pathname}`,
    /** The address of a window on a folder. `payload` stands for the desktop's command line. */
    urlOf(folder: string, payload?: Record<string, string>) {
      const query = new URLSearchParams({
        tkn: token,
        folder: decodeURIComponent(pathToFileURL(folder).pathname),
        ...(payload && { payload: JSON.stringify(Object.entries(payload)) }),
      });
      return `http://${authority}/?${query}`;
    },
  };
}
