import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const root = resolve(__dirname, '..');
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Holds what is installed on demand: VS Code, and a Chromium where one is needed. */
export const cache = resolve(process.env.STRINGSMITH_CACHE ?? join(root, '.cache'));

let scratch: string | undefined;

/** A new, empty folder that goes when this process ends. */
export function temporaryFolder(name: string) {
  if (!scratch) {
    const made = (scratch = realpathSync(mkdtempSync(join(tmpdir(), 'stringsmith-'))));
    process.on('exit', () => rmSync(made, { recursive: true, force: true, maxRetries: 5 }));
  }
  return mkdtempSync(join(scratch, `${name}-`));
}
