import { parseArgs } from 'node:util';
import { findRepository } from './build/repository';
import { packageExtension } from './build/vsix';
import { root } from './paths';
import { runScript } from './run-script';

runScript(async () => {
  const { values } = parseArgs({ options: { repository: { type: 'string' } } });
  const repository = findRepository(values.repository);
  await packageExtension(root, repository);
  console.log(
    repository
      ? `The README's links and pictures point at ${repository}.`
      : 'The README has the docs appended, and no pictures. For those, give --repository ADDRESS.',
  );
});
