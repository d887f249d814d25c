#!/usr/bin/env node
import { version } from '../../package.json';
import { findTransform } from '../core/catalog';
import { TransformError } from '../core/transform-error';
import { check } from './check';
import { filter } from './filter';
import { fixFiles } from './fix';
import { help } from './help';
import { complain, print } from './output';

async function main([command, ...rest]: string[]): Promise<void> {
  if (command === undefined)
    throw new TransformError('Name a command. "stringsmith --help" lists them.');
  if (command === '--version') return print(version);
  if (['--help', '-h', 'help'].includes(command)) return print(help(rest[0]));
  if (rest.includes('--help')) return print(help(command));
  if (command === 'check') return check(rest);
  if (command === 'fix') return fixFiles(rest);
  return filter(findTransform(command), rest);
}

// A reader such as `head` may leave early. The files are still done, and the exit code stays true.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') complain(error.message);
});

main(process.argv.slice(2)).catch((error: Error) =>
  complain(error instanceof TransformError ? error.message : String(error.stack)),
);
