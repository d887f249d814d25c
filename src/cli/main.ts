#!/usr/bin/env node
import { isMainThread } from 'node:worker_threads';
import { version } from '../../package.json';
import { quoted } from '../core/text/quoted';
import { TransformError } from '../core/text/transform-error';
import { check } from './check';
import { convert } from './convert';
import { filter } from './filter';
import { fixFiles } from './fix';
import { HelpWanted } from './flags';
import { help, transformNamed } from './help';
import { complain, print } from './output';
import { workForMainThread } from './threads';

type Command = (args: string[]) => Promise<void>;

const COMMANDS = new Map<string, Command>([
  ['check', check],
  ['fix', fixFiles],
  ['convert', convert],
]);

async function main([command, ...rest]: string[]): Promise<void> {
  if (command === '--version') return print(version);
  if (['--help', '-h', 'help'].includes(command ?? '')) return print(help(rest[0]));
  const run = commandNamed(command ?? '');
  if (!run) throw new TransformError(`${whatIsWrong(command)} "stringsmith --help" lists them.`);
  if (rest.includes('--help')) return print(help(command));
  await run(rest).catch((error: unknown) => {
    if (!(error instanceof HelpWanted)) throw error;
    print(help(command));
  });
}

function commandNamed(name: string): Command | undefined {
  const transform = transformNamed(name);
  return transform ? (args) => filter(transform, args) : COMMANDS.get(name);
}

function whatIsWrong(command: string | undefined): string {
  return command === undefined ? 'Name a command.' : `There is no command ${quoted(command)}.`;
}

function start(): void {
  // A reader such as `head` may leave early. The files are still done, and the exit code stays true.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') complain(error.message);
  });
  // There is nowhere left to tell of this one.
  process.stderr.on('error', () => {});
  main(process.argv.slice(2)).catch((error: Error) =>
    complain(error instanceof TransformError ? error.message : String(error.stack)),
  );
}

if (isMainThread) start();
else void workForMainThread();
