// The language that VS Code would give a file that is not open.
import { onFirstUse } from '../on-first-use';
import { globMatcher } from './globs';

/** Endings start with a dot; the rest are whole names. */
const FILE_NAMES: Record<string, string> = {
  asciidoc: '.adoc .asciidoc',
  bat: '.bat .cmd',
  c: '.c .i',
  clojure: '.clj .cljs .cljc .edn',
  coffeescript: '.coffee',
  cpp: '.cpp .cc .cxx .c++ .h .hpp .hh .hxx .inl .ino .ipp .tpp',
  csharp: '.cs .csx .cake',
  css: '.css',
  csv: '.csv',
  dart: '.dart',
  diff: '.diff .patch',
  dockerfile: '.dockerfile dockerfile containerfile',
  dotenv: '.env',
  elixir: '.ex .exs',
  fsharp: '.fs .fsi .fsx',
  go: '.go',
  graphql: '.graphql .gql',
  groovy: '.groovy .gradle jenkinsfile',
  handlebars: '.hbs .handlebars',
  haskell: '.hs',
  html: '.html .htm .xhtml .ejs .jsp .aspx',
  ignore: '.gitignore .npmignore .dockerignore .vscodeignore',
  ini: '.ini',
  java: '.java',
  javascript: '.js .mjs .cjs',
  javascriptreact: '.jsx',
  json: '.json .ipynb .webmanifest .har .geojson .map',
  jsonc:
    '.jsonc .code-workspace .eslintrc .babelrc tsconfig.json jsconfig.json settings.json launch.json tasks.json keybindings.json extensions.json devcontainer.json',
  jsonl: '.jsonl .ndjson',
  julia: '.jl',
  kotlin: '.kt .kts',
  latex: '.tex .ltx',
  less: '.less',
  log: '.log',
  lua: '.lua',
  makefile: '.mk .mak makefile gnumakefile',
  markdown: '.md .markdown .mdown .mkd',
  'objective-c': '.m',
  'objective-cpp': '.mm',
  perl: '.pl .pm',
  php: '.php .phtml',
  powershell: '.ps1 .psm1 .psd1',
  properties: '.properties .conf .cfg .editorconfig .gitattributes .gitconfig .npmrc',
  python: '.py .pyi .pyw',
  r: '.r',
  razor: '.cshtml .razor',
  restructuredtext: '.rst',
  ruby: '.rb .rake .gemspec .ru gemfile rakefile',
  rust: '.rs',
  scala: '.scala .sbt',
  scss: '.scss',
  shellscript: '.sh .bash .zsh .ksh .bashrc .bash_profile .profile .zshrc',
  sql: '.sql',
  svelte: '.svelte',
  swift: '.swift',
  terraform: '.tf',
  toml: '.toml',
  tsv: '.tsv',
  typescript: '.ts .mts .cts',
  typescriptreact: '.tsx',
  vb: '.vb .vbs .bas',
  vue: '.vue',
  xml: '.xml .xsd .xsl .xslt .svg .xaml .csproj .props .targets .resx .plist .xlf',
  yaml: '.yaml .yml',
};

const INTERPRETERS: Record<string, string> = {
  sh: 'shellscript',
  bash: 'shellscript',
  zsh: 'shellscript',
  node: 'javascript',
  python: 'python',
  ruby: 'ruby',
  perl: 'perl',
  php: 'php',
};
const SHEBANG = new RegExp(String.raw`^#!.*\b(${Object.keys(INTERPRETERS).join('|')})[\d.]*\b`);

const languagesByName = onFirstUse(
  (): Map<string, string> =>
    new Map(
      Object.entries(FILE_NAMES).flatMap(([language, names]) =>
        names.split(' ').map((name) => [name, language]),
      ),
    ),
);

/** `path` has forward slashes. `associations` is the value of the setting `files.associations`. */
export function languageOfFile(path: string, text: string = '', associations?: unknown): string {
  const name = path.slice(path.lastIndexOf('/') + 1).toLowerCase();
  const associated = Object.entries(associations ?? {}).findLast(([glob]) =>
    globMatcher([glob.toLowerCase()])(glob.includes('/') ? path.toLowerCase() : name),
  )?.[1];
  if (typeof associated === 'string') return associated;
  return (
    languagesByName().get(name) ??
    languagesByName().get(name.slice(name.lastIndexOf('.'))) ??
    INTERPRETERS[SHEBANG.exec(text.slice(0, 200))?.[1] ?? ''] ??
    'plaintext'
  );
}
