// For each language, the literals that the proofs fill.
//   hosts    take pasted text at `¦`. The value is that text, or is given in the same way.
//   typed    each opener and closer, with spellings that the compiler accepts between them.
const spellings = (list, ...more) => [...list.raw[0].split(/\s+/), 'z', 'é', ' ', ...more];
const inLines = (list) => [...list, '\n', '\n  ', '\n    ', ' \n', '\t'];

const C = spellings`\a \b \e \f \n \r \t \v \\ \' \" \?z \0z \101 \1011 \x41z \x0041z \303\251 \u00e9 \U0001F375`;
const CSHARP = spellings`\0 \a \b \f \n \r \t \v \\ \' \" \x9 \x41 \x0041 \u00e9 \ud83c \U0001F375 B`;
const JAVA = spellings`\b \s \t \n \f \r \" \' \\ \0 \7 \47 \377 \477 \u00e9 \uuu0041 \u005cn \\u0041 1`;
const JAVASCRIPT = spellings`\b \f \n \r \t \v \\ \' \" \q \0z \x41 \xe9 \u00e9 \ud83c \u{1F375} \u{000041} \$`;
const PYTHON =
  spellings`\a \b \f \n \r \t \v \\ \' \" \q \0 \101 \777 \xe9 \u00e9 \U0001F375 \N{BULLET} \N{em\x20dash} 1`.map(
    (spelling) => spelling.replace('\\x20', ' '),
  );
const PHP = spellings`\e \f \n \r \t \v \\ \$ \" \' \q \0z \101 \x4z \x41 \xc3\xa9 \u{e9} \u{1F375} \uz \xz`;
const RUBY = spellings`\a \b \e \f \n \r \s \t \v \\ \# \" \' \q \0z \101 \x4z \x41 \u00e9 \u{1F375} \cA \C-a \c?`;
const RUST = spellings`\0 \n \r \t \\ \' \" \x41 \u{e9} \u{1_F375}`;
const TOML = spellings`\b \t \n \f \r \" \\ \u00e9 \U0001F375 '`;
const YAML = spellings`\0 \a \b \t \n \v \f \r \e \" \/ \\ \N \_ \L \P \xe9 \u00e9 \U0001F375`;

const cFamily = {
  hosts: [
    '"¦"',
    'u8"¦"',
    'u"¦"',
    'U"¦"',
    'L"¦"',
    ['"\\x9¦"', '\t¦'],
    ['"\\0¦"', '\0¦'],
    ['"??¦"', '??¦'],
  ],
  typed: [
    ['"', '"', [...C, '\\\n']],
    ['U"', '"', C],
  ],
};

export const specimens = {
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
  },
  json: {
    hosts: ['"¦"'],
    typed: [['"', '"', spellings`\b \f \n \r \t \\ \" \/ \u00e9 \ud83c \udf75`]],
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
  },
  c: cFamily,
  cpp: { ...cFamily, hosts: [...cFamily.hosts, 'R"(¦)"', 'R"x(¦)x"', 'uR"(¦)"'] },
  java: {
    hosts: [
      '"¦"',
      '"""\n    ¦"""',
      ['"""\n    a¦b\n    """', 'a¦b\n'],
      ['"""\n    ¦\n    """', '¦\n'],
      ['"\\0¦"', '\0¦'],
    ],
    typed: [
      ['"', '"', JAVA],
      ['"""\n', '"""', inLines([...JAVA, '\\\n', '"z', '\r\n'])],
    ],
  },
  csharp: {
    hosts: ['"¦"', '@"¦"', '$"¦"', ['$"{v}¦{v,1}"', 'V¦V'], '$@"¦"', ['"\\x9¦"', '\t¦']],
    typed: [
      ['"', '"', CSHARP],
      ['@"', '"', inLines(['""', '\\', '\\n', 'z', '{'])],
    ],
  },
  go: {
    hosts: ['"¦"', '`¦`'],
    typed: [
      [
        '"',
        '"',
        spellings`\a \b \f \n \r \t \v \\ \" \101 \x41 \xc3\xa9 \303\251 \u00e9 \U0001F375 1`,
      ],
      ['`', '`', inLines(['\\', '\\n', '"', '\r', '\r\n'])],
    ],
  },
  rust: {
    hosts: ['"¦"', 'r"¦"', 'r##"¦"##', 'b"¦"', 'br#"¦"#', ['"a\\\n  ¦"', 'a¦']],
    typed: [['"', '"', inLines([...RUST, '\\\n', '\r\n'])]],
  },
  php: {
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
  },
  sql: { hosts: ["'¦'"], typed: [["'", "'", inLines(spellings`'' \ \n " --`)]] },
  yaml: {
    hosts: [
      '"¦"',
      "'¦'",
      ['|\n  a¦b', 'a¦b\n'],
      ['|-\n  a\n  ¦\n  b', 'a\n¦\nb'],
      ['>-\n  a¦b', 'a¦b'],
      ['"a\n  ¦b"', 'a ¦b'],
    ],
    typed: [
      ['"', '"', [...YAML, '\\ ', '\n  ', '\n\n  ', '\\\n  z']],
      ["'", "'", ["''", 'z', '\\', ' ', '\n  ', '\n\n  ']],
      ...['|', '|-', '>', '>-'].map((header) => [
        `${header}\n  z`,
        'z',
        ['z', ' ', '\\n', '#', '\n  ', '\n\n  ', '\n    '],
      ]),
    ],
  },
  toml: {
    hosts: ['"¦"', "'¦'", '"""¦"""', "'''¦'''", '"""\n¦"""'],
    typed: [
      ['"', '"', TOML],
      ['"""', '"""', inLines([...TOML, '"z', '\\\n', '\\ \n'])],
      ["'''", "'''", inLines(['z', "'z", '\\', '"'])],
    ],
  },
};
