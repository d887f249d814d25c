import { type Grammar, mode, perDelimiter, type Rule } from './grammar';
import { unknownGrammar } from './guess';
import { type LexerState, startOf } from './line-lexer';
import { blockComment, leave, skip } from './rules';

/** What people write after a fence, by language id. */
const FENCE_NAMES: Record<string, string> = {
  javascript: 'js mjs cjs node',
  javascriptreact: 'jsx',
  typescript: 'ts mts cts',
  typescriptreact: 'tsx',
  python: 'py py3 python3',
  shellscript: 'sh bash zsh ksh shell',
  csharp: 'cs c#',
  cpp: 'c++ cc cxx hpp',
  c: 'h',
  go: 'golang',
  rust: 'rs',
  ruby: 'rb',
  yaml: 'yml',
  jsonc: 'json5',
  sql: 'sqlite postgres postgresql psql',
  html: 'htm xhtml',
  kotlin: 'kt kts',
  powershell: 'ps ps1 pwsh',
  perl: 'pl',
  fsharp: 'fs f#',
  dockerfile: 'docker',
  makefile: 'make',
  bat: 'cmd batch',
  terraform: 'tf',
  plaintext: 'text txt plain',
};

const languageNamed = perDelimiter(
  (name) =>
    Object.entries(FENCE_NAMES).find(([, names]) => names.split(' ').includes(name))?.[0] ?? name,
);

/** The key is the fence, after a `>` if it stands in a quotation, whose end ends it too. */
const fenced = perDelimiter((key) => {
  const fence = key.replace('>', '');
  const closers = [leave(`^[ \\t>]*${fence}${fence[0]}*[ \\t]*$`)];
  if (key !== fence) closers.push(leave(/^(?![ \t]*>)/));
  return mode('text', () => closers, { key });
});

const spanEnd = (ticks: string): string => `(?<!\`)${ticks}(?!\`)`;
const codeSpan = perDelimiter((ticks) => ({
  inside: mode('text', () => [leave(spanEnd(ticks))], { endsWithLine: true }),
  end: new RegExp(spanEnd(ticks), 'g'),
}));

const inlineCode: Rule = {
  pattern: /(?<!`)`{1,16}(?!`)/,
  act(lexer, ticks) {
    const { inside, end } = codeSpan(ticks);
    end.lastIndex = lexer.end;
    if (end.test(lexer.line)) lexer.enter(inside, startOf(unknownGrammar, 'markdown'));
  },
};

/** `grammarOf` gives the grammars of the fences. */
export function markdownGrammar(grammarOf: (language: string) => Grammar): Grammar {
  function guestNamed(name: string): LexerState {
    if (name === '') return startOf(unknownGrammar, 'plaintext');
    const language = languageNamed(name);
    const guest = grammarOf(language);
    // Markdown within Markdown could nest without end.
    return startOf(guest === grammar ? unknownGrammar : guest, language);
  }
  const fence: Rule = {
    pattern: /^[ \t>]{0,99}(?:(?:[-*+]|\d{1,9}[.)]) {1,4})?(?:`{3,99}[^`]*|~{3,99}(?!~)[^]*)$/,
    act(lexer, line) {
      const [, before, marks, name] = /^([^`~]*)(`+|~+)[ \t{.]*([\w#+-]{0,40})/.exec(line)!;
      const key = before!.includes('>') ? `>${marks}` : marks!;
      lexer.enter(fenced(key), guestNamed(name!.toLowerCase()));
    },
  };
  const body = mode('text', () => [
    fence,
    skip(/\\[\\`<]/),
    inlineCode,
    blockComment('<!--', '-->'),
  ]);
  const frontMatter = mode('text', () => [leave(/^(?:---|\.\.\.)[ \t]*$/)]);
  const firstLine: Rule = {
    pattern: /^(?:---$)?/,
    act(lexer, dashes) {
      lexer.become(body);
      if (dashes) lexer.enter(frontMatter, guestNamed('yaml'));
    },
  };
  const grammar: Grammar = { root: mode('text', () => [firstLine]) };
  return grammar;
}
