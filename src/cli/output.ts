// What the command prints, and the exit code that follows from it.
import { counted } from '../core/text/counted';
import { excerpt } from '../core/text/quoted';

const PROGRESS_AFTER_MILLISECONDS = 500;
const PROGRESS_EVERY_MILLISECONDS = 100;
const ERASE_LINE = '\r\u001b[K';

let nextProgress = Date.now() + PROGRESS_AFTER_MILLISECONDS;
let showsProgress = false;

export function print(text: string): void {
  eraseProgress();
  process.stdout.write(`${text}\n`);
}

export function printBytes(bytes: Uint8Array): void {
  eraseProgress();
  process.stdout.write(bytes);
}

/** A summary goes to standard error, which leaves standard output to other programs. */
export function remark(text: string): void {
  eraseProgress();
  process.stderr.write(`${text}\n`);
}

/** A usage or read error. Its file names may hold what a terminal would obey, so that is escaped. */
export function complain(message: string): void {
  remark(`stringsmith: ${excerpt(message, Infinity)}`);
  process.exitCode = 2;
}

export function exitWithProblems(): void {
  process.exitCode ??= 1;
}

export function showProgress(files: number): void {
  if (!process.stderr.isTTY || Date.now() < nextProgress) return;
  process.stderr.write(`${ERASE_LINE}${counted(files, 'file')} so far…`);
  nextProgress = Date.now() + PROGRESS_EVERY_MILLISECONDS;
  showsProgress = true;
}

function eraseProgress(): void {
  if (showsProgress) process.stderr.write(ERASE_LINE);
  showsProgress = false;
}
