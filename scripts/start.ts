// Opens the extension on a copy of sample/. With --prepare-only it opens nothing: F5 does that.
import { spawnSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildBundles } from './build/bundles';
import { packageExtension } from './build/vsix';
import { findProgram } from './hosts/find-program';
import { startServer } from './hosts/server';
import { root, temporaryFolder } from './paths';
import { runScript } from './run-script';

const folder = join(root, 'out/sample');
const firstFile = join(folder, 'start-here.md');

const OPTIONS = {
  host: { type: 'string', default: process.env.STRINGSMITH_HOST },
  'prepare-only': { type: 'boolean' },
} as const;

function openOnDesktop() {
  const code = findProgram('code');
  if (!code) return false;
  const command = [code, '--new-window', `--extensionDevelopmentPath=${root}`, folder, firstFile];
  // On Windows `code` is a batch file, which only a shell can start.
  const shell = process.platform === 'win32';
  const [program, ...words] = shell ? command.map((word) => `"${word}"`) : command;
  const opened = spawnSync(program, words, { shell, stdio: 'inherit' }).status === 0;
  console.log(opened ? `Opened ${folder} in desktop VS Code.` : `${code} did not start.`);
  return opened;
}

async function openOnServer() {
  const server = await startServer({ vsix: await packageExtension(temporaryFolder('vsix')) });
  const url = server.urlOf(folder, { openFile: server.uriOf(firstFile) });
  console.log(`\nOpen this in a browser. Ctrl+C stops the server.\n\n  ${url}\n`);
}

runScript(async () => {
  const { host, 'prepare-only': prepareOnly } = parseArgs({ options: OPTIONS }).values;
  if (host && host !== 'desktop' && host !== 'server') {
    throw new Error(`The host is desktop or server, not ${host}.`);
  }
  await buildBundles();
  rmSync(folder, { recursive: true, force: true });
  cpSync(join(root, 'sample'), folder, { recursive: true });

  if (prepareOnly || (host !== 'server' && openOnDesktop())) return;
  if (host === 'desktop') throw new Error('Desktop VS Code needs a working `code` on PATH.');
  await openOnServer();
});
