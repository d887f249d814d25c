// Every language. A new one is a file in dialects/ and an entry here.
import { onFirstUse } from '../text/on-first-use';
import { c, cpp, cuda } from './dialects/c';
import { cStyle } from './dialects/c-style';
import { csharp } from './dialects/csharp';
import { go } from './dialects/go';
import { guessedLanguages } from './dialects/guessed';
import { java } from './dialects/java';
import { javascript, javascriptReact, typescript, typescriptReact } from './dialects/javascript';
import { json, jsonc, jsonl } from './dialects/json';
import { markdown, mdx } from './dialects/markdown';
import { html, templates, xml } from './dialects/markup';
import { mysql } from './dialects/mysql';
import { perl } from './dialects/perl';
import { powershell } from './dialects/powershell';
import { php } from './dialects/php';
import { python } from './dialects/python';
import { ruby } from './dialects/ruby';
import { rust } from './dialects/rust';
import { shell } from './dialects/shell';
import { sql } from './dialects/sql';
import { csv, tsv } from './dialects/tables';
import { textFormats } from './dialects/text';
import { toml } from './dialects/toml';
import { yaml } from './dialects/yaml';
import { type Language, namesIn } from './language';
import { unknownGrammar } from './lexer/guess';
import type { Dialect } from './literals/forms/form';

export const languages: readonly Language[] = [
  c,
  cpp,
  csharp,
  csv,
  cuda,
  go,
  html,
  java,
  javascript,
  javascriptReact,
  json,
  jsonc,
  jsonl,
  markdown,
  mdx,
  mysql,
  perl,
  php,
  powershell,
  python,
  ruby,
  rust,
  shell,
  sql,
  toml,
  tsv,
  typescript,
  typescriptReact,
  xml,
  yaml,
  ...templates,
  ...textFormats,
  ...guessedLanguages,
];

function indexBy(names: (language: Language) => string[]): () => Map<string, Language> {
  return onFirstUse(
    () => new Map(languages.flatMap((one) => names(one).map((name) => [name, one] as const))),
  );
}

const byId = indexBy(({ id, aliases }) => [id, ...namesIn(aliases)]);
const byFence = indexBy(({ fences }) => namesIn(fences));

/** Extensions name variants by what follows a space, as in "csv (semicolon)". */
export function languageOf(id: string): Language {
  const known = byId().get(id) ?? byId().get(id.split(' ')[0]!);
  return known ?? { id, kind: 'unknown', grammar: unknownGrammar };
}

/** The language that a code fence or a `lang` attribute names. Without a name it may be anything. */
export function languageNamed(name: string): Language {
  if (name === '') return { ...languageOf(name), id: 'plaintext' };
  return byFence().get(name) ?? languageOf(name);
}

export function isDialect(language: Language): language is Dialect {
  return 'formOf' in language;
}

/** A language without a dialect of its own gets the common C-style escapes. */
export function dialectOf(id: string): Dialect {
  const language = languageOf(id);
  return isDialect(language) ? language : cStyle;
}
