import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { decodeFile, startsAsBinary } from '../core/charsets/decode-file';
import { SAMPLE_BYTES } from '../core/charsets/sniff';
import { TransformError } from '../core/text/transform-error';
import { complain } from './output';

const LARGE_FILE_BYTES = 1 << 17;
/** A JavaScript string holds little more. */
const MOST_MEGABYTES = 500;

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

/** A large binary file, such as a video, is known by its start and is not read to its end. */
export function readUnlessBinary(path: string): Buffer | 'binary' {
  const descriptor = openSync(path, 'r');
  try {
    const { size } = fstatSync(descriptor);
    if (size > LARGE_FILE_BYTES) {
      const head = Buffer.alloc(SAMPLE_BYTES);
      readSync(descriptor, head, { position: 0 });
      if (startsAsBinary(head)) return 'binary';
    }
    if (size > MOST_MEGABYTES * 2 ** 20)
      throw new TransformError(`It is larger than ${MOST_MEGABYTES} MB, and was not read.`);
    return readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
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
