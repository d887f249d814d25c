// The disk, as the core reads it. The core's paths are absolute and have forward slashes.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { type Disk, Folders } from '../core/project/folders';

export function withSlashes(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

export function toCorePath(path: string): string {
  return withSlashes(resolve(path)).replace(/\/$/, '');
}

export function fromCorePath(path: string): string {
  return resolve(`${path}/`);
}

/** Undefined where the work fails, for what may well not be there. */
export function quietly<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Only a plain file is read: a pipe or a device could keep the run waiting for ever. */
export function readIfThere(path: string): Buffer | undefined {
  return quietly(() =>
    statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path) : undefined,
  );
}

export const disk: Disk = {
  namesIn: async (folder) => quietly(() => readdirSync(`${folder}/`)) ?? [],
  read: async (path) => readIfThere(path),
  shown: (path) => relative('', path),
};

export const folders = new Folders(disk);
