import { spawnSync } from 'node:child_process';

/**
 * Runs npm in a folder and returns what it printed.
 * @param {string} folder
 * @param {string[]} words
 */
export function npm(folder, ...words) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32';
  const all = [...words, '--no-audit', '--no-fund', '--no-update-notifier'];
  const { status, stdout, stderr, error } = spawnSync(
    'npm',
    shell ? all.map((word) => `"${word}"`) : all,
    { cwd: folder, encoding: 'utf8', shell },
  );
  if (status !== 0) throw new Error(`npm ${words.join(' ')} failed:\n${error?.message ?? stderr}`);
  return stdout;
}
