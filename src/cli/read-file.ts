import { readFileSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { decodeFile } from '../core/files/decode-file';
import { TransformError } from '../core/transform-error';
import { complain } from './output';

/** Turns a refusal or a file system's error into a refusal that names the path. */
export function atPath<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const { code, errno, message } = error as NodeJS.ErrnoException;
    if (code === undefined && !(error instanceof TransformError)) throw error;
    throw new TransformError(`${path}: ${getSystemErrorMap().get(errno ?? 0)?.[1] ?? message}`);
  }
}

/** As `atPath`, but reports the refusal and lets the run go on. */
export function attempt<Result>(path: string, work: () => Result): Result | undefined {
  try {
    return atPath(path, work);
  } catch (error) {
    if (!(error instanceof TransformError)) throw error;
    complain(error.message);
    return undefined;
  }
}

/** For files that say what to do, such as settings and pair lists. */
export function readTextFile(path: string): string {
  return atPath(path, () => {
    const file = decodeFile(readFileSync(path));
    if (file.kind === 'text') return file.text;
    throw new TransformError(
      file.kind === 'binary'
        ? 'This is not a text file.'
        : `${file.reason} Save the file as UTF-8.`,
    );
  });
}
