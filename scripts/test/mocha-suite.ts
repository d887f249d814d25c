import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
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
  const { passedIn, failedIn, pending } = stats;
  return { passed: passedIn.length, failed: failedIn.length, skipped: pending, passedIn, failedIn };
}

/**
 * On a busy machine a key can reach the workbench before it is ready. So each file with a failure
 * runs once more, in new windows, and the summary says so.
 */
export async function runWithSecondTry(paths: string[], style: string, options) {
  const first = await runMochaSuite(paths, style, options);
  const files = [...new Set<string>(first.failedIn)];
  if (files.length === 0 || !files.every(Boolean)) return first;
  const second = await runMochaSuite(files, style, options);
  const passed = first.passedIn.filter((file) => !files.includes(file)).length + second.passed;
  return { ...first, passed, failed: second.failed, retried: files.map((file) => basename(file)) };
}
