import {
  BIDI_CONTROL,
  each,
  inLines,
  LONE_SURROGATE,
  NUL_OR_SURROGATE,
  spellings,
  typed,
  typedWithCrlf,
} from './parts';

const JAVASCRIPT = spellings`\b \f \n \r \t \v \\ \' \" \q \0z \x41 \xe9 \u00e9 \ud83c \u{1F375} \u{000041} \$`;
const PYTHON =
  spellings`\a \b \f \n \r \t \v \\ \' \" \q \0 \101 \777 \xe9 \u00e9 \U0001F375 \N{BULLET} \N{em\x20dash} 1`.map(
    (spelling) => spelling.replace('\\x20', ' '),
  );
const PHP = spellings`\e \f \n \r \t \v \\ \$ \" \' \q \0z \101 \x4z \x41 \xc3\xa9 \u{e9} \u{1F375} \uz \xz`;
const RUBY = spellings`\a \b \e \f \n \r \s \t \v \\ \# \" \' \q \0z \101 \x4z \x41 \u00e9 \u{1F375} \cA \C-a \c?`;
const PERL = spellings`\a \b \e \f \n \r \t \v \\ \$ \@ \" \' \q \0z \101 \o{351} \x4z \xe9 \x{1F375} \N{U+e9} \N{BULLET} \cA \c?`;
const POWERSHELL = [...'0abefnrtv`$"\'q\n'].map((letter) => `\`${letter}`);
const LUA = spellings`\a \b \f \n \r \t \v \\ \" \' \65z \0z \0651 \x41 \195\169 \u{e9} \u{1F375} \z`;
const R = spellings`\a \b \f \n \r \t \v \\ \" \' \u00e9 \ue9z \u{e9} \U0001F375 \U{1F375}`;
const ELIXIR = spellings`\0 \a \b \d \e \f \n \r \s \t \v \\ \" \' \# \q \x41 \xc3\xa9 \u00e9 \u{1F375}`;

/** A backslash there keeps the quote after it, or the closing one, from counting. */
const rawPython = (quote) => typed(new RegExp(`${quote.repeat(3)}|[\\\\${quote}]$`));

export const scripts = {
  javascript: {
    hosts: [
      '"¦"',
      "'¦'",
      '`¦`',
      'String.raw`¦`',
      ['`${v}¦${v}`', 'V¦V'],
      ['`$¦`', '$¦'],
      ['`¦{`', '¦{'],
      ['`${"¦"}`', '¦'],
      ['"\\0¦"', '\0¦'],
    ],
    typed: [
      ['"', '"', [...JAVASCRIPT, '\\\n', '\\101', '\\47', '\\8', '1']],
      ['`', '`', inLines([...JAVASCRIPT, '\\\n', '\\`', '\r\n'])],
      ['String.raw`', '`', [...JAVASCRIPT, '\\`', '\r\n']],
    ],
    refuses: { ...each(['raw', 'String.raw`¦`'], typed(/`|\$\{|\\$/)) },
  },
  python: {
    hosts: [
      '"¦"',
      "'''¦'''",
      '"""¦"""',
      'r"¦"',
      "r'''¦'''",
      'b"¦"',
      'rb"¦"',
      'f"¦"',
      'rf"¦"',
      ['f"""{v}¦{v!s:>1}"""', 'V¦V'],
      ['"\\0¦"', '\0¦'],
    ],
    typed: [
      ['"', '"', [...PYTHON, '\\\n']],
      ["'''", "'''", inLines([...PYTHON, '\\\n', "'z", '\r\n'])],
      ['f"', '"', [...PYTHON, '{{', '}}']],
      ['r"', '"', [...PYTHON, '\\\n']],
      ['b"', '"', ['\\n', '\\101', '\\xc3\\xa9', '\\u00e9', '\\N{BULLET}', 'z']],
    ],
    refuses: {
      'raw"': rawPython('"'),
      ...each(["raw'", "r'''¦'''"], rawPython("'")),
      ...each(['r"¦"', 'rf"¦"'], typed(/["\n]|\\$/)),
      'b"¦"': LONE_SURROGATE,
      'rb"¦"': typed(/["\n]|\\$|[^\0-\x7f]/),
    },
  },
  php: {
    // PHP lets these pass as typed, but a literal with one is not rewritten.
    malformed: /\\[xu]z/,
    hosts: [
      '"¦"',
      "'¦'",
      ['"$v¦"', 'V¦'],
      ['"{$v}¦$v"', 'V¦V'],
      '<<<END\n  ¦\n  END',
      "<<<'END'\n¦\nEND",
      ['"\\x9¦"', '\t¦'],
    ],
    typed: [
      ['"', '"', inLines(PHP)],
      ["'", "'", inLines(PHP)],
      ['<<<END\n  ', '\n  END', [...PHP, '\n  ', '\n\n    ']],
    ],
    refuses: {
      all: LONE_SURROGATE,
      ...each(["plain'", 'raw', "multiline'", "'¦'"], typedWithCrlf()),
      "<<<'END'\n¦\nEND": typedWithCrlf(/^\s*END/, /\n\s*END/),
    },
  },
  ruby: {
    hosts: [
      '"¦"',
      "'¦'",
      '%q(¦)',
      '%Q{¦}',
      ['"#{v}¦#@v"', 'V¦V'],
      ['"#@v¦"', 'V¦'],
      ['<<~END\n  a¦\nEND', 'a¦\n'],
      ["<<'END'\n¦\nEND", '¦\n'],
    ],
    typed: [
      ['"', '"', inLines([...RUBY, '\\\n', '\\u{41 e9}'])],
      ["'", "'", inLines(RUBY)],
      ['%q(', ')', [...RUBY, '(z)', '\\)']],
      ['<<~END\n  z', '\nEND', [...RUBY, '\n z', '\n    z', '\n\n  z']],
    ],
    refuses: {
      all: LONE_SURROGATE,
      ...each(["plain'", 'raw', "multiline'", "'¦'", '%q(¦)'], typed()),
      "<<'END'\n¦\nEND": typed(/(?:^|\n)END(?:\n|$)/),
    },
  },
  shellscript: {
    hosts: [
      "'¦'",
      '"¦"',
      "$'¦'",
      ['"$v¦${v}"', 'V¦V'],
      ['<<END\n¦\nEND', '¦\n'],
      ["<<'END'\n¦\nEND", '¦\n'],
      ['<<-END\n\t¦\n\tEND', '¦\n'],
    ],
    typed: [
      [
        "$'",
        "'",
        spellings`\a \b \e \E \f \n \r \t \v \\ \' \" \? \q \101 \x4z \xc3\xa9 \ue9z \U1F375z \cA`,
      ],
      ['"', '"', inLines([...spellings`\\ \" \$ \n \' ""`, '\\\n', '\\`'])],
    ],
    refuses: {
      all: NUL_OR_SURROGATE,
      ...each(['plain"', 'raw', 'multiline', "'¦'", '"¦"', '"$v¦${v}"'], typedWithCrlf()),
      ...each(
        ['<<END\n¦\nEND', "<<'END'\n¦\nEND", '<<-END\n\t¦\n\tEND'],
        typedWithCrlf(/(?:^|\n)(?:END(?:\n|$)|\t)/),
      ),
    },
  },
  perl: {
    hosts: [
      '"¦"',
      "'¦'",
      'q{¦}',
      'qq(¦)',
      'qq|¦|',
      ['"$v¦@v"', 'V¦V'],
      ['"$v{k}¦${v}"', 'V¦V'],
      ['<<~END\n  a¦\n  END', 'a¦\n'],
      ["<<'END'\n¦\nEND", '¦\n'],
    ],
    typed: [
      ['"', '"', inLines([...PERL, '\\\n'])],
      ["'", "'", inLines(PERL)],
      ['q(', ')', [...PERL, '(z)', '\\)']],
      ['<<~END\n  z', '\n  END', [...PERL, '\n  ', '\n\n    z']],
    ],
    refuses: {
      all: LONE_SURROGATE,
      ...each(["plain'", 'raw', "multiline'", "'¦'", 'q{¦}'], typed()),
      "<<'END'\n¦\nEND": typed(/(?:^|\n)END(?:\n|$)/),
    },
  },
  powershell: {
    hosts: [
      '"¦"',
      "'¦'",
      '\u201c¦\u201d',
      ['"$v¦${v}"', 'V¦V'],
      ['"$($v)¦"', 'V¦'],
      '@"\n¦\n"@',
      "@'\n¦\n'@",
    ],
    typed: [
      ['"', '"', inLines([...POWERSHELL, '`u{1F375}', '""', '\u201c\u201d', '\\', '$ ', '\r\n'])],
      ["'", "'", inLines([...POWERSHELL.slice(0, 9), "''", "\u2019'", "'\u2019", '$v', '\r\n'])],
      ['@"\nz', '\n"@', inLines([...POWERSHELL.slice(0, -1), '""', '\r\n'])],
    ],
    refuses: {
      all: LONE_SURROGATE,
      ...each(["plain'", 'raw', "'¦'"], typedWithCrlf()),
      ...each(["multiline'", "@'\n¦\n'@"], typedWithCrlf(/(?:^|\n)['\u2018-\u201b]@/)),
    },
  },
  lua: {
    hosts: ['"¦"', "'¦'", '[[¦]]', '[==[\n¦]==]', ['"\\9¦"', '\t¦'], '"\\z\n  ¦"'],
    typed: [
      ['"', '"', [...LUA, '\\\n', '\\z \n\n ']],
      ['[=[', ']=]', inLines(['\\n', ']]z', '"', '\r\n'])],
    ],
    refuses: {
      all: LONE_SURROGATE,
      ...each(['raw', 'multiline', '[==[\n¦]==]'], typed(/\]==/)),
      '[[¦]]': typed(/\]\]|\]$|^\n/),
    },
  },
  r: {
    hosts: ['"¦"', "'¦'", 'r"-(¦)-"', ['"\\u9¦"', '\t¦']],
    typed: [
      ['"', '"', inLines([...R, '\\ ', '\\`', '\\\n'])],
      ["'", "'", spellings`\x41 \x4z \101 \xc3\xa9`],
      ["R'{", "}'", inLines(['\\', '\\n', "'", '}z', '\r\n'])],
    ],
    refuses: { all: NUL_OR_SURROGATE, ...each(['raw', 'r"-(¦)-"'], typed(BIDI_CONTROL, /\)-"/)) },
  },
  elixir: {
    hosts: [
      '"¦"',
      "'¦'",
      '~s(¦)',
      '~S|¦|',
      ['"#{v}¦"', 'V¦'],
      ['"""\n  a¦\n  """', 'a¦\n'],
      ['~S"""\n  ¦\n  """', '¦\n'],
    ],
    typed: [
      ['"', '"', inLines([...ELIXIR, '\\\n', '\r\n'])],
      ['"""\n  z', '\n  """', [...ELIXIR, '"z', '\n  ', '\n\n    ', '\\\n  ']],
      ['~S(', ')', inLines(['\\n', '\\\\', '#{v}', '('])],
    ],
    refuses: {
      all: LONE_SURROGATE,
      ...each(['raw', '~S|¦|', '~S"""\n  ¦\n  """'], typedWithCrlf(BIDI_CONTROL, /"""|\||\\\n?$/)),
    },
  },
};
