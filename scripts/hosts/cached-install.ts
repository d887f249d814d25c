import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from '../npm.mjs';
import { cache } from '../paths';

/**
 * Installs npm packages into a folder of the cache, once, and returns that folder. It appears
 * whole or not at all, so an interrupted or a simultaneous run does no harm.
 */
export function cachedInstall(name: string, packages: string[], finish?: (folder: string) => void) {
  const folder = join(cache, name);
  if (existsSync(folder)) return folder;
  console.log(`Installing ${packages.join(' and ')} into ${folder} (once)`);
  mkdirSync(cache, { recursive: true });
  const partial = mkdtempSync(`${folder}-partial-`);
  try {
    writeFileSync(join(partial, 'package.json'), '{}');
    npm(partial, 'install', '--ignore-scripts', ...packages);
    finish?.(partial);
    if (!existsSync(folder)) renameSync(partial, folder);
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
  return folder;
}
