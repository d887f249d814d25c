import { onFirstUse } from '../../on-first-use';
import type { Dialect } from '../forms/form';
import { c, cpp } from './c';
import { cStyle } from './c-style';
import { csharp } from './csharp';
import { go } from './go';
import { java } from './java';
import { javascript, typescript } from './javascript';
import { json, jsonc } from './json';
import { php } from './php';
import { python } from './python';
import { ruby } from './ruby';
import { rust } from './rust';
import { shell } from './shell';
import { sql } from './sql';
import { toml } from './toml';
import { yaml } from './yaml';

export const dialects: readonly Dialect[] = [
  c,
  cpp,
  csharp,
  go,
  java,
  javascript,
  json,
  jsonc,
  php,
  python,
  ruby,
  rust,
  shell,
  sql,
  toml,
  typescript,
  yaml,
];

const byLanguage = onFirstUse(
  () => new Map(dialects.flatMap((dialect) => dialect.languages.map((id) => [id, dialect]))),
);

export function findDialect(language: string): Dialect | undefined {
  return byLanguage().get(language);
}

/** A language without a dialect of its own gets the common C-style escapes. */
export function dialectOf(language: string): Dialect {
  return findDialect(language) ?? cStyle;
}
