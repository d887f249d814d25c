// The languages of which we know the comments, and guess the strings.
import type { Language } from '../language';
import { guessedGrammar, guessedHeredoc, type StringHints } from '../lexer/guess';
import { enclosed, mark } from '../lexer/token-rules';

type Traits = Partial<Language> & StringHints;

function guessed(id: string, comments: readonly string[], traits: Traits = {}): Language {
  return { id, kind: 'code', grammar: guessedGrammar(comments, traits), comments, ...traits };
}

const SLASHES = ['//', '/*…*/'];
const HASH = ['#'];

const longBrackets = enclosed('string', /\[={0,9}\[/, /\]={0,9}\]/);
const valueAfterKey = mark(/(?<=[=:])[^]+/, 'string');
const rakuStrings = [
  guessedHeredoc,
  enclosed('comment', /^=[a-z]/, /^=(?:cut|end)\b/),
  mark(/(?:\b(?:q[qwrx]?|m|s|tr|y) ?[^\w\s,;=)]|\/)[^]*/, 'string'),
];

export const guessedLanguages: readonly Language[] = [
  guessed('kotlin', SLASHES, { fences: 'kt kts', files: '.kt .kts' }),
  guessed('swift', SLASHES, { files: '.swift' }),
  guessed('scala', SLASHES, { files: '.scala .sbt' }),
  guessed('dart', SLASHES, { files: '.dart' }),
  guessed('groovy', SLASHES, { files: '.groovy .gradle jenkinsfile', linguist: ['Groovy'] }),
  guessed('objective-c', SLASHES, { files: '.m' }),
  guessed('objective-cpp', SLASHES, { files: '.mm' }),
  guessed('less', SLASHES, { files: '.less' }),
  guessed('scss', SLASHES, { aliases: 'sass stylus', files: '.scss' }),
  guessed('hlsl', SLASHES, { aliases: 'wgsl shaderlab', linguist: ['HLSL'] }),
  guessed('glsl', SLASHES, { linguist: ['GLSL'] }),
  guessed('proto', SLASHES, { aliases: 'proto3', linguist: ['Protocol Buffer'] }),
  guessed('zig', SLASHES, { linguist: ['Zig'] }),
  guessed('solidity', SLASHES, {
    aliases: 'd verilog systemverilog apex haxe bicep prisma gleam v',
  }),
  guessed('jade', ['//'], {
    aliases: 'pug',
    linguist: ['Pug'],
    unquoted: [mark(/(?<=\S )[^"'`]+/, 'text')],
    newComments: { isFragile: true },
  }),
  guessed('fsharp', ['//', '(*…*)'], { fences: 'fs f#', files: '.fs .fsi .fsx' }),
  guessed('pascal', ['//', '(*…*)'], { aliases: 'objectpascal', linguist: ['Pascal'] }),
  guessed('css', ['/*…*/'], { aliases: 'postcss tailwindcss', files: '.css' }),
  guessed('ocaml', ['(*…*)'], { linguist: ['OCaml'] }),
  guessed('raku', HASH, { aliases: 'perl6', unquoted: rakuStrings, singleQuotesSpanLines: true }),
  guessed('r', HASH, { files: '.r', linguist: ['R'], singleQuotesSpanLines: true }),
  guessed('julia', HASH, { files: '.jl', linguist: ['Julia'] }),
  guessed('elixir', HASH, { files: '.ex .exs', linguist: ['Elixir'] }),
  guessed('coffeescript', HASH, { files: '.coffee', singleQuotesSpanLines: true }),
  guessed('crystal', HASH, { linguist: ['Crystal'], unquoted: [guessedHeredoc] }),
  guessed('makefile', HASH, {
    holdsCommands: true,
    fences: 'make',
    files: '.mk .mak makefile gnumakefile',
    linguist: ['Makefile'],
    newComments: { isUnindented: true },
  }),
  guessed('cmake', HASH, { linguist: ['CMake'], unquoted: [longBrackets] }),
  guessed('dockerfile', HASH, {
    holdsCommands: true,
    fences: 'docker',
    files: '.dockerfile dockerfile dockerfile.* containerfile containerfile.*',
    unquoted: [guessedHeredoc],
  }),
  guessed('graphql', HASH, { files: '.graphql .gql' }),
  guessed('tcl', HASH, { linguist: ['Tcl'] }),
  guessed('awk', HASH, { linguist: ['Awk'] }),
  guessed('fish', HASH, { linguist: ['fish'], singleQuotesSpanLines: true }),
  guessed('nim', HASH, { aliases: 'gdscript nginx git-rebase pip-requirements' }),
  guessed('ignore', HASH, {
    files: '.gitignore .npmignore .dockerignore .vscodeignore',
    newComments: { isUnindented: true },
  }),
  guessed('properties', HASH, {
    files: '.properties .conf .cfg .editorconfig .gitattributes .gitconfig .npmrc',
    unquoted: [valueAfterKey],
  }),
  guessed('dotenv', HASH, {
    holdsCommands: true,
    files: '.env .env.*',
    linguist: ['Dotenv'],
    unquoted: [valueAfterKey],
  }),
  guessed('ini', [';', '#'], { files: '.ini', unquoted: [valueAfterKey] }),
  guessed('terraform', ['#', ...SLASHES], {
    aliases: 'hcl',
    fences: 'tf',
    files: '.tf',
    linguist: ['HCL'],
    unquoted: [guessedHeredoc],
  }),
  guessed('nix', ['#', '/*…*/'], {
    linguist: ['Nix'],
    unquoted: [enclosed('string', /''/, /''(?![$'\\])/)],
  }),
  guessed('clojure', [';'], { files: '.clj .cljs .cljc .edn' }),
  guessed('lisp', [';'], { aliases: 'commonlisp scheme racket asm' }),
  guessed('lua', ['--', '--[[…]]'], {
    aliases: 'luau',
    files: '.lua',
    linguist: ['Lua'],
    unquoted: [longBrackets],
  }),
  guessed('haskell', ['--', '{-…-}'], { aliases: 'elm purescript', files: '.hs' }),
  guessed('ada', ['--'], { aliases: 'vhdl applescript' }),
  guessed('erlang', ['%'], { aliases: 'matlab prolog', linguist: ['Erlang'] }),
  guessed('vb', ["'"], {
    aliases: 'vba',
    files: '.vb .vbs .bas',
    newComments: { continuation: ' _' },
  }),
  guessed('fortran', ['!'], { aliases: 'FortranFreeForm' }),
  guessed('bat', ['REM', '::'], {
    fences: 'cmd batch',
    files: '.bat .cmd',
    newComments: { continuation: '^' },
  }),
];
