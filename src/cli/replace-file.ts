// The package write-file-atomic would not do. It has no last look at the old file before the rename,
// it replaces a read-only file, and where it may not keep the owner it goes on without a word.
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { TransformError } from '../core/text/transform-error';

/** The folder is read-only, the owner is someone else, or the file is mounted on its own. */
const CANNOT_SWAP = ['EACCES', 'EPERM', 'EROFS', 'EBUSY', 'EXDEV', 'EINVAL'];

/** Nothing is lost at any moment. Links, mode and owner stay. */
export function replaceFile(path: string, before: Uint8Array, after: Uint8Array): void {
  const target = fs.realpathSync(path);
  try {
    fs.accessSync(target, fs.constants.W_OK);
  } catch {
    throw new TransformError('It is read-only, so it was left alone.');
  }
  try {
    swap(target, before, after);
  } catch (error) {
    if (!CANNOT_SWAP.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    overwrite(target, before, after);
  }
}

export function createFile(path: string, bytes: Uint8Array): void {
  withDraft(dirname(path), (draft) => {
    fs.writeFileSync(draft, bytes, { flag: 'wx', flush: true });
    if (fs.existsSync(path)) throw new TransformError('Something else has this name already.');
    fs.renameSync(draft, path);
  });
}

/** Writes beside the file and renames, so that it is whole at every moment. */
function swap(target: string, before: Uint8Array, after: Uint8Array): void {
  const { mode, uid, gid } = fs.statSync(target);
  withDraft(dirname(target), (draft) => {
    fs.writeFileSync(draft, after, { flag: 'wx', mode: 0o600, flush: true });
    const made = fs.statSync(draft);
    if (made.uid !== uid || made.gid !== gid) fs.chownSync(draft, uid, gid);
    fs.chmodSync(draft, mode);
    checkUnchanged(target, before);
    fs.renameSync(draft, target);
  });
}

/** Writes into the file itself, while a copy of it lies in the temporary folder. */
function overwrite(target: string, before: Uint8Array, after: Uint8Array): void {
  const copy = join(tmpdir(), `stringsmith-copy-${randomUUID()}`);
  const write = (bytes: Uint8Array): void => {
    fs.writeFileSync(target, bytes, { flag: 'r+', flush: true });
    fs.truncateSync(target, bytes.length);
  };
  checkUnchanged(target, before);
  fs.writeFileSync(copy, before, { flag: 'wx', mode: 0o600, flush: true });
  try {
    write(after);
  } catch (error) {
    try {
      if (!fs.readFileSync(target).equals(before)) write(before);
    } catch {
      throw new TransformError(`It was only partly written. Its old text is in ${copy}.`);
    }
    fs.rmSync(copy);
    throw error;
  }
  fs.rmSync(copy);
}

function checkUnchanged(target: string, before: Uint8Array): void {
  if (!fs.readFileSync(target).equals(before))
    throw new TransformError('It changed in the meantime, so it was left alone.');
}

function withDraft(folder: string, work: (draft: string) => void): void {
  const draft = join(folder, `.stringsmith-${randomUUID()}`);
  try {
    work(draft);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
