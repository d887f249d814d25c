import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, temporaryFolder } from '../paths';

/** Runs mocha on folders or files, in a process of its own. */
export async function runMochaSuite(paths: string[], style: string, { grep, vscode }) {
  const counts = join(temporaryFolder('mocha'), 'counts.json');
  const command = [
    require.resolve('mocha/bin/mocha.js'),
    ...paths,
    `--reporter=${join(__dirname, 'counting-reporter.cjs')}`,
    `--reporter-option=style=${style},counts=${counts}`,
    ...(grep ? [`--grep=${grep}`] : []),
  ];
  const env = { ...process.env, STRINGSMITH_VSCODE_VERSION: vscode };
  const mocha = spawn(process.execPath, command, { cwd: root, env, stdio: 'inherit' });
  const [code, signal] = await once(mocha, 'exit');
  const stats = existsSync(counts) ? JSON.parse(readFileSync(counts, 'utf8')) : undefined;
  if (!stats || (code !== 0 && stats.failures === 0)) {
    throw new Error(`Mocha did not finish the tests (${code ?? signal}).`);
  }
  return { passed: stats.passes, failed: stats.failures, skipped: stats.pending };
}
