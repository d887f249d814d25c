import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { cache } from '../paths';

/**
 * Returns a folder of the cache, which `fill` fills on first use. It appears whole or not at all,
 * so an interrupted or a simultaneous run does no harm.
 */
export function cachedFolder(name: string, content: string, fill: (folder: string) => void) {
  const folder = join(cache, name);
  if (existsSync(folder)) return folder;
  console.log(`Fetching ${content} into ${folder} (once)`);
  mkdirSync(cache, { recursive: true });
  const partial = mkdtempSync(`${folder}-partial-`);
  try {
    fill(partial);
    if (!existsSync(folder)) renameSync(partial, folder);
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
  return folder;
}
