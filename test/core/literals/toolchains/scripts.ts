import { program } from './running';

export const scripts = {
  javascript: program(
    'main.js',
    'node main.js',
    ['node'],
    (each) => `const v = 'V';
      const show = (text) => console.log('u', ...text.split('').map((unit) => unit.charCodeAt(0)));
      ${each((literal) => `show(${literal});`)}`,
  ),
  python: program(
    'main.py',
    'python3 -W ignore main.py',
    ['python3'],
    (each) => `v = 'V'
def show(text): print('b', *text) if isinstance(text, bytes) else print('u', *map(ord, text))
${each((literal) => `show(${literal})`)}`,
  ),
  php: program(
    'main.php',
    'php main.php',
    ['php'],
    (each) => `<?php $v = 'V';
      ${each((literal) => `echo 'x ', bin2hex(${literal}), "\\n";`)}`,
  ),
  ruby: program(
    'main.rb',
    'ruby -W0 main.rb',
    ['ruby'],
    (each) => `v = @v = 'V'
      ${each((literal) => `text = ${literal}\nputs "x #{text.unpack1('H*')}"`)}`,
  ),
  // No value holds a NUL, so that can part them.
  shellscript: program(
    'main.sh',
    `LC_ALL=C.UTF-8 bash main.sh | od -An -v -tu1 -w1 | awk '{ if ($1) line = line " " $1; else { print "b" line; line = "" } }'`,
    ['bash'],
    (each) => `v=V
      ${each((literal) => `${literal.startsWith('<<') ? 'cat' : 'printf %s'} ${literal}\nprintf '\\0'`)}`,
  ),
  perl: program(
    'main.pl',
    'perl main.pl',
    ['perl'],
    (each) => `use utf8; our $v = 'V'; our @v = ('V'); our %v = (k => 'V');
      ${each((literal) => `$text = ${/^<</.test(literal) ? `${literal.replace('\n', ';\n')}` : `${literal};`}\nprint join(' ', 'u', map { ord } split //, $text), "\\n";`)}`,
  ),
  powershell: program(
    'main.ps1',
    'pwsh -NoProfile -NonInteractive -File main.ps1',
    ['pwsh'],
    (each) => `$v = 'V'
      function Show($text) { [Console]::WriteLine('u ' + [int[]]$text.ToCharArray()) }
      ${each((literal) => `Show (${literal})`)}`,
  ),
  lua: program(
    'main.lua',
    'lua5.4 main.lua',
    ['lua5.4'],
    (each) => `function show(text) print('b ' .. table.concat({ text:byte(1, -1) }, ' ')) end
      ${each((literal) => `show(${literal})`)}`,
  ),
  r: program(
    'main.r',
    `Rscript --vanilla -e 'invisible(eval(parse("main.r", keep.source = FALSE)))'`,
    ['Rscript'],
    (each) => `show <- function(text) cat('b', as.integer(charToRaw(text)), '\\n')
      ${each((literal) => `show(${literal})`)}`,
  ),
  elixir: program(
    'main.exs',
    'elixir main.exs',
    ['elixir'],
    (each) => `v = "V"
      for text <- [
      ${each((literal) => `${literal},`)}
      ], do: IO.puts("x " <> Base.encode16(to_string(text)))`,
  ),
};
