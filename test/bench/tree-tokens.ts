// The distinct words, identifiers, hashes and paths of source trees.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';

const LARGEST_FILE = 300_000;
const PATTERNS = {
  'Words and identifiers': /[\p{L}\p{M}\p{N}_-]{2,200}/gu,
  'Paths in the text': /(?<![\w.-])[\w.-]{1,99}(?:\/[\w.-]{1,99}){1,20}/g,
};

function* filesIn(tree) {
  for (const entry of readdirSync(tree, { withFileTypes: true })) {
    const path = join(tree, entry.name);
    if (entry.isDirectory() && entry.name !== '.git') yield* filesIn(path);
    else if (entry.isFile() && statSync(path).size <= LARGEST_FILE) yield path;
  }
}

/** Each kind of token with its set. The hashes are those of the files, whole and as git shortens them. */
export function tokensOf(trees: string[]) {
  const kinds = new Map<string, Set<string>>();
  const add = (kind, token) => {
    if (!kinds.has(kind)) kinds.set(kind, new Set());
    // A copy, since a slice would keep its whole file in memory.
    if (!kinds.get(kind).has(token)) kinds.get(kind).add(Buffer.from(token).toString());
  };
  for (const tree of trees) {
    for (const file of filesIn(tree)) {
      const path = relative(tree, file);
      add('Paths of the files', path);
      add('The same with backslashes', path.replaceAll('/', '\\'));
      const bytes = readFileSync(file);
      const sha1 = createHash('sha1').update(bytes).digest('hex');
      for (const length of [7, 8, 10, 12, 40]) add('Hashes', sha1.slice(0, length));
      for (const spelling of ['hex', 'base64'] as const)
        add('Hashes', createHash('md5').update(bytes).digest(spelling));
      const text = bytes.toString();
      if (/[\0\ufffd]/.test(text)) continue;
      for (const [kind, pattern] of Object.entries(PATTERNS))
        for (const [token] of text.matchAll(pattern)) add(kind, token);
    }
  }
  return kinds;
}
