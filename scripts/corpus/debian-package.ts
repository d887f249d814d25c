import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CORPUS_FOLDER } from './read';

const PACKAGE_FOLDER = join(CORPUS_FOLDER, '../packages');

/** The folder that holds a Debian package's files. It is fetched on first use. */
export function unpacked(name: string): string {
  const folder = join(PACKAGE_FOLDER, name);
  if (existsSync(folder)) return folder;
  mkdirSync(PACKAGE_FOLDER, { recursive: true });
  const run = (command, ...args) => execFileSync(command, args, { cwd: PACKAGE_FOLDER });
  try {
    run('apt-get', 'download', name);
    const archive = readdirSync(PACKAGE_FOLDER).find((file) => file.startsWith(`${name}_`));
    run('dpkg-deb', '--extract', archive, name);
    rmSync(join(PACKAGE_FOLDER, archive));
  } catch (cause) {
    throw new Error(`Run "apt-get update", or unpack Debian's ${name} into ${folder}.`, { cause });
  }
  return folder;
}
