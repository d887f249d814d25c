#!/usr/bin/env node
import { version } from '../../package.json';
import { catalog } from '../core/catalog';
import { quoted } from '../core/text/quoted';
import { TransformError } from '../core/text/transform-error';
import { check } from './check';
import { filter } from './filter';
import { fixFiles } from './fix';
import { help } from './help';
import { complain, print } from './output';

const COMMANDS = new Map<string, (args: string[]) => Promise<void>>([
  ['check', check],
  ['fix', fixFiles],
  ...catalog.map((one) => [one.id, (args: string[]) => filter(one, args)] as const),
]);

async function main([command, ...rest]: string[]): Promise<void> {
  if (command === '--version') return print(version);
  if (['--help', '-h', 'help'].includes(command ?? '')) return print(help(rest[0]));
  const run = COMMANDS.get(command ?? '');
  if (!run) throw new TransformError(`${whatIsWrong(command)} "stringsmith --help" lists them.`);
  return rest.includes('--help') ? print(help(command)) : run(rest);
}

function whatIsWrong(command: string | undefined): string {
  return command === undefined ? 'Name a command.' : `There is no command ${quoted(command)}.`;
}

// A reader such as `head` may leave early. The files are still done, and the exit code stays true.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') complain(error.message);
});

main(process.argv.slice(2)).catch((error: Error) =>
  complain(error instanceof TransformError ? error.message : String(error.stack)),
);
