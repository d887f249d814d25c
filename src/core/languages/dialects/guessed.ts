// The languages of which we know the comments, and guess the strings.
import { NAMES } from '../keywords';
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
  guessed('sass', SLASHES, { names: NAMES.css, aliases: 'stylus' }),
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
  guessed('ocaml', ['(*…*)'], { linguist: ['OCaml'] }),
  guessed('raku', HASH, { aliases: 'perl6', unquoted: rakuStrings, singleQuotesSpanLines: true }),
  guessed('julia', HASH, { files: '.jl', linguist: ['Julia'] }),
  guessed('coffeescript', HASH, { files: '.coffee', singleQuotesSpanLines: true }),
  guessed('crystal', HASH, {
    names: NAMES.ruby,
    linguist: ['Crystal'],
    unquoted: [guessedHeredoc],
  }),
  guessed('makefile', HASH, {
    names: NAMES.shell,
    holdsCommands: true,
    fences: 'make',
    files: '.mk .mak makefile gnumakefile',
    linguist: ['Makefile'],
    newComments: { isUnindented: true },
  }),
  guessed('cmake', HASH, { linguist: ['CMake'], unquoted: [longBrackets] }),
  guessed('dockerfile', HASH, {
    names: NAMES.shell,
    holdsCommands: true,
    fences: 'docker',
    files: '.dockerfile dockerfile dockerfile.* containerfile containerfile.*',
    unquoted: [guessedHeredoc],
  }),
  guessed('graphql', HASH, { files: '.graphql .gql' }),
  guessed('tcl', HASH, { linguist: ['Tcl'] }),
  guessed('awk', HASH, { linguist: ['Awk'] }),
  guessed('fish', HASH, { names: NAMES.shell, linguist: ['fish'], singleQuotesSpanLines: true }),
  guessed('nim', HASH, { aliases: 'gdscript nginx git-rebase pip-requirements' }),
  guessed('ignore', HASH, {
    files: '.gitignore .npmignore .dockerignore .vscodeignore',
    newComments: { isUnindented: true },
  }),
  guessed('dotenv', HASH, {
    isData: true,
    holdsCommands: true,
    files: '.env .env.*',
    linguist: ['Dotenv'],
    unquoted: [valueAfterKey],
  }),
  guessed('ini', [';', '#'], {
    names: NAMES.data,
    isData: true,
    files: '.ini',
    unquoted: [valueAfterKey],
  }),
  guessed('nix', ['#', '/*…*/'], {
    linguist: ['Nix'],
    unquoted: [enclosed('string', /''/, /''(?![$'\\])/)],
  }),
  guessed('clojure', [';'], { names: NAMES.lisp, files: '.clj .cljs .cljc .edn' }),
  guessed('lisp', [';'], { names: NAMES.lisp, aliases: 'commonlisp scheme racket asm' }),
  guessed('elm', ['--', '{-…-}'], { aliases: 'purescript' }),
  guessed('ada', ['--'], { aliases: 'vhdl applescript' }),
  guessed('erlang', ['%'], { aliases: 'matlab prolog', linguist: ['Erlang'] }),
  guessed('fortran', ['!'], { aliases: 'FortranFreeForm' }),
  guessed('bat', ['REM', '::'], {
    names: NAMES.shell,
    fences: 'cmd batch',
    files: '.bat .cmd',
    newComments: { continuation: '^' },
  }),
];
