import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createVSIX, listFiles, PackageManager } from '@vscode/vsce';
import { manifest, root, temporaryFolder } from '../paths';
import { buildBundles } from './bundles';
import { linkedPages, standAlone } from './stand-alone';

const PAGES = ['README.md', 'CHANGELOG.md'];
const read = (file: string) => readFileSync(join(root, file), 'utf8');
const isImage = (file: string) => /\.(png|gif|jpe?g|svg|webp)$/.test(file);

/** Copies what .vscodeignore lets through, less the images that only the pages show. */
async function stageFiles() {
  const files = await listFiles({ cwd: root, packageManager: PackageManager.None });
  const loaded = files.filter((file) => !isImage(file) && !PAGES.includes(file)).map(read);
  const needed = (file: string) =>
    !isImage(file) || loaded.some((text) => text.includes(basename(file)));

  const staged = temporaryFolder('package');
  for (const file of [...files.filter(needed), '.vscodeignore']) {
    cpSync(join(root, file), join(staged, file));
  }
  return staged;
}

/** vsce points relative links and pictures at the manifest's repository. */
function mendLinks(staged: string, repository?: string) {
  const write = (file: string, text: string) => writeFileSync(join(staged, file), text);
  if (repository) {
    write(
      'package.json',
      JSON.stringify({ ...manifest, repository: { type: 'git', url: repository } }, null, 2),
    );
  } else {
    write('README.md', standAlone('README.md', linkedPages('README.md', read), read));
    write('CHANGELOG.md', standAlone('CHANGELOG.md', [], read));
  }
}

/** Builds the extension, packages it into a folder and returns the file's path. */
export async function packageExtension(folder: string, repository?: string) {
  await buildBundles();
  const packagePath = join(folder, `${manifest.name}-${manifest.version}.vsix`);
  const staged = await stageFiles();
  mendLinks(staged, repository);
  await createVSIX({
    cwd: staged,
    packagePath,
    dependencies: false,
    allowMissingRepository: true,
    gitHubIssueLinking: false,
    gitLabIssueLinking: false,
  });
  return packagePath;
}
