import { statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { findRepository } from './build/repository';
import { packageExtension } from './build/vsix';
import { root } from './paths';
import { runScript } from './run-script';

const MAX_BYTES = 3_000_000;

runScript(async () => {
  const { values } = parseArgs({ options: { repository: { type: 'string' } } });
  const repository = findRepository(values.repository);
  const { size } = statSync(await packageExtension(root, repository));
  if (size > MAX_BYTES) {
    throw new Error(`The package has ${size} bytes; the limit is ${MAX_BYTES}.`);
  }
  console.log(
    repository
      ? `The README's links and pictures point at ${repository}.`
      : 'The README has the docs appended, and no pictures. For those, give --repository ADDRESS.',
  );
});
