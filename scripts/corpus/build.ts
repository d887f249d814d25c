// Builds .cache/corpus/<split>/<locale>.txt from the translation catalogs of Debian 12 packages.
// It fetches them with apt-get. Elsewhere, first unpack each into .cache/packages/<package>.
// A split that is there already stays as it is.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import iconv from 'iconv-lite';
import { unpacked } from './debian-package';
import { CORPUS_FOLDER, hasNonAscii, PACKAGES } from './read';

const CATALOG_MAGIC = 0x950412de;

/** The translated messages of a gettext .mo file. The first entry is its header. */
function messagesOf(catalog: Buffer): string[] {
  const isLittleEndian = catalog.readUInt32LE(0) === CATALOG_MAGIC;
  const numberAt = (at) => (isLittleEndian ? catalog.readUInt32LE(at) : catalog.readUInt32BE(at));
  const [header, ...messages] = Array.from({ length: numberAt(8) }, (_, index) => {
    const entry = numberAt(16) + 8 * index;
    return catalog.subarray(numberAt(entry + 4), numberAt(entry + 4) + numberAt(entry));
  });
  const charset = /charset=([\w-]+)/.exec(header.toString('latin1'))?.[1] ?? 'utf-8';
  return messages.map((message) => iconv.decode(message, charset));
}

function* catalogsIn(folder: string) {
  for (const path of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    if (!path.endsWith('.mo')) continue;
    yield { locale: path.split(sep).at(-3), catalog: readFileSync(join(folder, path)) };
  }
}

const seen = new Set<string>();
for (const [split, packages] of Object.entries(PACKAGES)) {
  const linesByLocale = new Map<string, string[]>();
  const before = seen.size;
  for (const { locale, catalog } of packages.flatMap((name) => [...catalogsIn(unpacked(name))])) {
    for (const piece of messagesOf(catalog).flatMap((text) =>
      text.split(/[\0\n-\r\u2028\u2029]/),
    )) {
      const line = piece.replace(/^[ \t]+|[ \t]+$/g, '');
      if (!hasNonAscii(line) || seen.has(line)) continue;
      seen.add(line);
      if (!linesByLocale.has(locale)) linesByLocale.set(locale, []);
      linesByLocale.get(locale).push(line);
    }
  }
  const folder = join(CORPUS_FOLDER, split);
  if (existsSync(folder)) continue;
  mkdirSync(folder, { recursive: true });
  for (const [locale, lines] of linesByLocale)
    writeFileSync(join(folder, `${locale}.txt`), `${lines.sort().join('\n')}\n`);
  console.log(`${split}: ${seen.size - before} lines in ${linesByLocale.size} locales`);
}
