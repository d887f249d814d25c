// The npm package code-server holds the real VS Code server and workbench.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { npm } from '../npm.mjs';
import { cachedFolder } from './cached-folder';
import { findNode } from './find-node';
import { releaseOf } from './releases';

const serverIn = (folder: string) => join(folder, 'node_modules/code-server/lib/vscode');

function install(folder: string, codeServer: string) {
  writeFileSync(join(folder, 'package.json'), '{}');
  npm(folder, 'install', '--ignore-scripts', codeServer, '@vscode/ripgrep@1.18');
  const server = serverIn(folder);
  // The install scripts compile native modules, which the server does without, and download
  // ripgrep, which newer releases of its package carry with them.
  npm(server, 'install', '--omit=dev', '--ignore-scripts');
  const { rgPath } = createRequire(join(folder, 'package.json'))('@vscode/ripgrep');
  cpSync(rgPath, join(server, 'node_modules/@vscode/ripgrep/bin', basename(rgPath)));
  // It would need a TypeScript of its own, and fetch typings for each JavaScript file.
  rmSync(join(server, 'extensions/typescript-language-features'), { recursive: true });
}

/** Returns the server's script, and a Node that can run it. */
export function installServer(version: string) {
  const release = releaseOf(version);
  const node = release.node ? findNode(release.node) : process.execPath;
  const codeServer = `code-server@${release.codeServer}`;
  const folder = cachedFolder(`vscode-${version}`, codeServer, (into) => install(into, codeServer));
  return { node, script: join(serverIn(folder), 'out/server-main.js') };
}
