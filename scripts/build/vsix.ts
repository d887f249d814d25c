import { cpSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createVSIX, listFiles, PackageManager } from '@vscode/vsce';
import { manifest, root, temporaryFolder } from '../paths';
import { buildBundles } from './bundles';

const MAX_BYTES = 3_000_000;
const PAGES = ['README.md', 'CHANGELOG.md'];
const isImage = (file: string) => /\.(png|gif|jpe?g|svg|webp)$/.test(file);

/**
 * An extension's page can show images and follow links only on the web. vsce turns relative ones
 * into the repository's; where the manifest names none, images go and links become plain text.
 */
function withoutRelativeLinks(markdown: string) {
  const code = /^```[^]*?^```|`[^`\n]*`/.source;
  const image = /!\[[^\]]*\]\((?!https:)[^)]*\)|<img\b(?![^>]*"https:)[^>]*>/.source;
  const link = /\[([^\]]*)\]\((?!\w+:|#)[^)]*\)/.source;
  return markdown.replace(
    new RegExp(`(${code})|${image}|${link}`, 'gm'),
    (_, untouched, label) => untouched ?? label ?? '',
  );
}

/** Copies what .vscodeignore lets through, less the images that only the pages show. */
async function stageFiles() {
  const files = await listFiles({ cwd: root, packageManager: PackageManager.None });
  const loaded = files
    .filter((file) => !isImage(file) && !PAGES.includes(file))
    .map((file) => readFileSync(join(root, file), 'utf8'));
  const needed = (file: string) =>
    !isImage(file) || loaded.some((text) => text.includes(basename(file)));

  const staged = temporaryFolder('package');
  for (const file of [...files.filter(needed), '.vscodeignore']) {
    const [from, to] = [join(root, file), join(staged, file)];
    cpSync(from, to);
    if (PAGES.includes(file) && !manifest.repository) {
      writeFileSync(to, withoutRelativeLinks(readFileSync(from, 'utf8')));
    }
  }
  return staged;
}

/** Builds the extension, packages it into a folder and returns the file's path. */
export async function packageExtension(folder: string) {
  await buildBundles();
  const packagePath = join(folder, `${manifest.name}-${manifest.version}.vsix`);
  await createVSIX({
    cwd: await stageFiles(),
    packagePath,
    dependencies: false,
    allowMissingRepository: true,
  });
  const { size } = statSync(packagePath);
  if (size > MAX_BYTES)
    throw new Error(`The package has ${size} bytes; the limit is ${MAX_BYTES}.`);
  return packagePath;
}
