import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { TransformError } from '../core/text/transform-error';

/** Writes beside the file and renames, so that it is whole at every moment. Links, mode and owner stay. */
export function replaceFile(path: string, before: Uint8Array, after: Uint8Array): void {
  const target = fs.realpathSync(path);
  fs.accessSync(target, fs.constants.W_OK);
  const { mode, uid, gid } = fs.statSync(target);
  const draft = join(dirname(target), `.stringsmith-${randomUUID()}`);
  try {
    fs.writeFileSync(draft, after, { flag: 'wx', mode: 0o600, flush: true });
    const made = fs.statSync(draft);
    if (made.uid !== uid || made.gid !== gid) fs.chownSync(draft, uid, gid);
    fs.chmodSync(draft, mode);
    if (!fs.readFileSync(target).equals(before))
      throw new TransformError('It changed in the meantime, so it was left alone.');
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
