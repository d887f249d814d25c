// What only git can tell about a repository: its index and its configuration.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { Repository } from '../core/project/walk';
import { excerpt } from '../core/text/quoted';
import { readIfThere } from './disk';
import { remark } from './output';

/** Set in a hook, for the repository that runs it, which may be another. */
const LOCATING_VARIABLES = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX)$/;
const SUBMODULE_MODE = '160000';

/** Without git, there is still `.git/info/exclude`. */
export function repositoryAt(top: string): Repository | undefined {
  if (!existsSync(join(top, '.git'))) return undefined;
  const textAt = (path: string): string => String(readIfThere(resolve(top, path)) ?? '');
  const [atTop, infoExclude] =
    git(top, 'rev-parse', '--show-cdup', '--git-path', 'info/exclude')?.split('\n') ?? [];
  const index = atTop === '' ? git(top, 'ls-files', '-z', '--stage') : undefined;
  if (index === undefined) {
    if (existsSync(join(top, '.git', 'index')))
      remark(
        `git cannot be run in ${excerpt(top, Infinity)}, so only ignore files say which files count.`,
      );
    return { tracked: [], excludes: [textAt('.git/info/exclude')], ignoresCase: false };
  }
  const setting = (type: string, name: string): string | undefined =>
    git(top, 'config', `--type=${type}`, '--get', name)?.replace(/\n$/, '');
  const userExcludes =
    setting('path', 'core.excludesFile') ??
    join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git', 'ignore');
  return {
    tracked: index
      .split('\0')
      .filter((entry) => entry !== '' && !entry.startsWith(SUBMODULE_MODE))
      .map((entry) => entry.slice(entry.indexOf('\t') + 1)),
    excludes: [textAt(userExcludes), textAt(infoExclude!)],
    ignoresCase: setting('bool', 'core.ignoreCase') === 'true',
  };
}

function git(top: string, ...args: string[]): string | undefined {
  const env = Object.entries(process.env).filter(([name]) => !LOCATING_VARIABLES.test(name));
  // A repository can name a program as its file monitor, and Windows looks for git in the working folder.
  const { status, stdout } = spawnSync('git', ['-C', top, '-c', 'core.fsmonitor=', ...args], {
    cwd: dirname(process.execPath),
    env: Object.fromEntries(env),
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return status === 0 ? stdout : undefined;
}
