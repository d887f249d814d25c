// Runs the built command in a new folder. `npm run test:cli` builds it first.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root, temporaryFolder } from '../../scripts/paths';

export const COMMAND = join(root, 'dist/cli.js');

/** A line with one finding, whose fix is safe, and that line fixed. */
export const DAMAGED = 'let\u00a0x = 1;';
export const MENDED = 'let x = 1;';

export function stringsmith(args: string[], { input = '', cwd = root, node = [], env = {} } = {}) {
  const options = { input, cwd, env: { ...process.env, ...env }, maxBuffer: Infinity };
  const run = spawnSync(process.execPath, [...node, COMMAND, ...args], options);
  const [out, err] = [String(run.stdout), String(run.stderr)];
  return { code: run.status, out, err, bytes: run.stdout };
}

/** A repository that holds these files. */
export function project(files: Record<string, string | Uint8Array>, settings?: object) {
  const folder = temporaryFolder('project');
  const path = (name: string) => join(folder, name);
  const all = { ...(settings && { '.vscode/settings.json': JSON.stringify(settings) }), ...files };
  mkdirSync(path('.git'));
  for (const [name, content] of Object.entries(all)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }
  const run = (...args: string[]) => stringsmith(args, { cwd: folder });
  const findings = (...args: string[]) => JSON.parse(run('check', '--format=json', ...args).out);
  return {
    folder,
    path,
    run,
    findings,
    /** The path of each finding, with forward slashes. */
    flagged: (...args: string[]) => findings(...args).map(({ path }) => path.replaceAll('\\', '/')),
    read: (name: string) => readFileSync(path(name)),
  };
}
