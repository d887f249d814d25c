import { statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';

/** Those of these programs that exist. Each is a name on PATH, or a full path. */
export function findPrograms(names: string[], env = process.env) {
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  const endings = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  return names
    .flatMap((name) => folders.map((folder) => resolve(folder, name)))
    .flatMap((path) => endings.map((ending) => path + ending))
    .filter(isFile);
}

export const findProgram = (...names: string[]) => findPrograms(names).at(0);

function isFile(path: string) {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
