import { statSync } from 'node:fs';
import { join } from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { manifest, root } from '../paths';
import { buildExtension } from './bundles';

const MAX_BYTES = 2_000_000;

/** Builds the extension, packages it into a folder and returns the file's path. */
export async function packageExtension(folder: string) {
  await buildExtension();
  const packagePath = join(folder, `${manifest.name}-${manifest.version}.vsix`);
  await createVSIX({
    cwd: root,
    packagePath,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
  const { size } = statSync(packagePath);
  if (size > MAX_BYTES)
    throw new Error(`The package has ${size} bytes; the limit is ${MAX_BYTES}.`);
  return packagePath;
}
