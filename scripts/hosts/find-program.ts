import { statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';

/** The first of these programs that exists. Each is a name on PATH, or a full path. */
export function findProgram(...names: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const endings = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  return names
    .flatMap((name) => folders.map((folder) => resolve(folder, name)))
    .flatMap((path) => endings.map((ending) => path + ending))
    .find(isFile);
}

function isFile(path: string) {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
