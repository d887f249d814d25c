import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from '../paths';

/** Packages whose data is in a generated table. */
const SOURCES_OF_TABLES = ['node_modules/linguist-languages', 'node_modules/unhomoglyph'];

const read = (...parts: string[]) =>
  readFileSync(join(...parts), 'utf8')
    .replaceAll('\r\n', '\n')
    .trim();

function noticeOf(folder: string) {
  const { name, version } = JSON.parse(read(folder, 'package.json'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file.`);
  return [`${name} ${version}`, ...files.map((file) => read(folder, file))].join('\n\n');
}

/** A folder of scripts that builds a table from other sources credits them in its notice.txt. */
function noticesOfScripts() {
  return readdirSync(join(root, 'scripts'))
    .sort()
    .map((folder) => join(root, 'scripts', folder, 'notice.txt'))
    .filter((file) => existsSync(file))
    .map((file) => read(file));
}

/** The licence of each package that has code in a bundle, and those of the tables' sources. */
export function thirdPartyNotices(bundledFiles: string[]) {
  const folders = bundledFiles
    .filter((file) => !file.startsWith('(disabled)'))
    .flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  const notices = [
    'Stringsmith includes the following software and data.',
    ...[...new Set([...folders, ...SOURCES_OF_TABLES])]
      .map((folder) => noticeOf(resolve(root, folder)))
      .sort(),
    ...noticesOfScripts(),
    `Unicode data files: character names and confusables\n\n${read(__dirname, 'unicode-license.txt')}`,
  ];
  return `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
