// The comments of the languages that have no dialect.
import { onFirstUse } from '../on-first-use';

export interface CommentSyntax {
  open: string;
  close: string;
}

/** Each key lists comments, the usual one first. An ellipsis stands for a block comment's text. */
const LANGUAGES: Record<string, string> = {
  '// /*…*/': `kotlin swift scala dart groovy objective-c objective-cpp less scss sass stylus hlsl glsl
    wgsl shaderlab proto proto3 solidity zig d verilog systemverilog apex haxe bicep prisma gleam v`,
  '//': 'jade pug asciidoc typst',
  '// (*…*)': 'fsharp pascal objectpascal',
  '/*…*/': 'css postcss tailwindcss',
  '(*…*)': 'ocaml',
  '#': `perl perl6 raku r julia elixir coffeescript crystal nim makefile cmake dockerfile graphql tcl awk
    fish gdscript nginx ignore properties dotenv git-commit git-rebase pip-requirements org`,
  '# // /*…*/': 'terraform hcl',
  '# /*…*/': 'nix',
  '# <#…#>': 'powershell',
  '; #': 'ini',
  ';': 'clojure lisp commonlisp scheme racket asm',
  '-- --[[…]]': 'lua luau',
  '-- {-…-}': 'haskell elm purescript',
  '--': 'ada vhdl applescript',
  '-- /*…*/': 'mysql plsql',
  '%': 'latex tex bibtex erlang matlab prolog',
  "'": 'vb vba',
  '!': 'fortran FortranFreeForm',
  'REM ::': 'bat',
  '..': 'restructuredtext',
  '<!--…-->': `html vue vue-html svelte astro xml xsl svg markdown rmd quarto prompt instructions
    chatagent erb liquid`,
  '{/*…*/}': 'mdx',
  '{{!--…--}}': 'handlebars',
  '{{--…--}}': 'blade',
  '{#…#}': 'jinja jinja-html django-html twig',
  '@*…*@': 'razor aspnetcorerazor',
};

const comments = onFirstUse((): Map<string, CommentSyntax[]> => {
  const entries = Object.entries(LANGUAGES).flatMap(([spellings, languages]) => {
    const syntaxes = spellings.split(' ').map((spelling) => {
      const [open = '', close = ''] = spelling.split('…');
      return { open, close };
    });
    return languages.split(/\s+/).map((language) => [language, syntaxes] as const);
  });
  return new Map(entries);
});

export function commentsOf(language: string): readonly CommentSyntax[] {
  return comments().get(language) ?? [];
}
