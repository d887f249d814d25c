// Every language. A new one is a file in dialects/ and an entry here.
import { onFirstUse } from '../text/on-first-use';
import { c, cpp, cuda } from './dialects/c';
import { cStyle } from './dialects/c-style';
import { csharp } from './dialects/csharp';
import { css, less, scss, styleElements } from './dialects/css';
import { dart } from './dialects/dart';
import { elixir } from './dialects/elixir';
import { go } from './dialects/go';
import { groovy } from './dialects/groovy';
import { guessedLanguages } from './dialects/guessed';
import { haskell } from './dialects/haskell';
import { java } from './dialects/java';
import {
  javascript,
  javascriptInScript,
  javascriptReact,
  typescript,
  typescriptInScript,
  typescriptReact,
} from './dialects/javascript';
import { json, jsonc, jsonInScript, jsonl } from './dialects/json';
import { kotlin } from './dialects/kotlin';
import { lua } from './dialects/lua';
import { markdown, mdx } from './dialects/markdown';
import { html, templates, xml } from './dialects/markup';
import { mysql } from './dialects/mysql';
import { objectiveC, objectiveCpp } from './dialects/objective-c';
import { perl } from './dialects/perl';
import { php } from './dialects/php';
import { powershell } from './dialects/powershell';
import { properties } from './dialects/properties';
import { python } from './dialects/python';
import { r } from './dialects/r';
import { ruby } from './dialects/ruby';
import { rust } from './dialects/rust';
import { scala } from './dialects/scala';
import { shell } from './dialects/shell';
import { sql } from './dialects/sql';
import { swift } from './dialects/swift';
import { csv, tsv } from './dialects/tables';
import { terraform } from './dialects/terraform';
import { textFormats } from './dialects/text';
import { toml } from './dialects/toml';
import { visualBasic } from './dialects/visual-basic';
import { yaml } from './dialects/yaml';
import { type Language, namesIn } from './language';
import { unknownGrammar } from './lexer/guess';
import type { Dialect } from './literals/forms/form';

export const languages: readonly Language[] = [
  c,
  cpp,
  csharp,
  css,
  csv,
  cuda,
  dart,
  elixir,
  go,
  groovy,
  haskell,
  html,
  java,
  javascript,
  javascriptInScript,
  javascriptReact,
  json,
  jsonc,
  jsonInScript,
  jsonl,
  kotlin,
  less,
  lua,
  markdown,
  mdx,
  mysql,
  objectiveC,
  objectiveCpp,
  perl,
  php,
  powershell,
  properties,
  python,
  r,
  ruby,
  rust,
  scala,
  scss,
  shell,
  sql,
  swift,
  terraform,
  toml,
  tsv,
  typescript,
  typescriptInScript,
  typescriptReact,
  visualBasic,
  xml,
  yaml,
  ...styleElements,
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
