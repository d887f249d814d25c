import { BIDI_CONTROL, each, inLines, LONE_SURROGATE, spellings, typed } from './parts';

const C = spellings`\a \b \e \f \n \r \t \v \\ \' \" \?z \0z \101 \1011 \x41z \x0041z \303\251 \u00e9 \U0001F375`;
const RUST = spellings`\0 \n \r \t \\ \' \" \x41 \u{e9} \u{1_F375}`;
const DART = spellings`\b \f \n \r \t \v \\ \' \" \$ \q \x41 \xe9 \u00e9 \ud83c \u{1F375} 1`;
const HASKELL = spellings`\a \b \f \n \r \t \v \\ \" \' \& \65z \x41z \o101z \1234\&5 \^A \^\ \NUL \SOH \SO\&H \DEL \SP`;
const SWIFT = spellings`\0 \n \r \t \\ \" \' \u{e9} \u{1F375}`;

/** GCC joins a line that ends in a backslash to the next, even in a raw string. */
const SPACED_BACKSLASH = /(?:\\|\?\?\/)[ \t\v\f]+\n/;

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
  refuses: { all: LONE_SURROGATE },
};

export const compiled = {
  c: cFamily,
  cpp: {
    ...cFamily,
    hosts: [...cFamily.hosts, 'R"(¦)"', 'R"x(¦)x"', 'uR"(¦)"'],
    refuses: {
      all: LONE_SURROGATE,
      ...each(['raw', 'multiline', 'R"x(¦)x"'], typed(SPACED_BACKSLASH, /\)x"/)),
      ...each(['R"(¦)"', 'uR"(¦)"'], typed(SPACED_BACKSLASH, /\)"/)),
    },
  },
  'objective-c': { ...cFamily, hosts: ['@"¦"', ['@"\\x9¦"', '\t¦']], typed: [['@"', '"', C]] },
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
    refuses: { all: LONE_SURROGATE, ...each(['raw', 'multiline', '`¦`'], typed(/[`\ufeff]/)) },
  },
  rust: {
    hosts: ['"¦"', 'r"¦"', 'r##"¦"##', 'b"¦"', 'br#"¦"#', ['"a\\\n  ¦"', 'a¦']],
    typed: [['"', '"', inLines([...RUST, '\\\n', '\r\n'])]],
    refuses: {
      all: LONE_SURROGATE,
      raw: typed(BIDI_CONTROL),
      'r"¦"': typed(BIDI_CONTROL, /"/),
      'r##"¦"##': typed(BIDI_CONTROL, /"##/),
      'br#"¦"#': typed(/"#|[^\0-\x7f]/),
    },
  },
  haskell: {
    hosts: [
      '"¦"',
      ['"\\1¦"', '\x01¦'],
      ['"¦1"', '¦1'],
      ['"\\SO¦"', '\x0e¦'],
      ['"a\\\n  \\¦"', 'a¦'],
    ],
    typed: [['"', '"', [...HASKELL, '\\ \\', '\\\n \\', '\\ \n\n\\']]],
  },
  dart: {
    hosts: [
      '"¦"',
      "'¦'",
      '"""¦"""',
      "'''\n¦'''",
      'r"¦"',
      ["r'''a¦'''", 'a¦'],
      ['"$v¦${v}"', 'V¦V'],
    ],
    typed: [
      ["'", "'", DART],
      ['"""', '"""', inLines([...DART, '"z', '\r\n'])],
      ["r'''", "'''", inLines(['\\', '\\n', '$v', "'z", '\r\n'])],
    ],
    refuses: {
      'raw"': typed(/"""|"$/),
      ...each(["raw'", "r'''a¦'''"], typed(/'''|'$/)),
      'r"¦"': typed(/["\n]/),
      // Before the end of a blank first line, the cursor is in the delimiter.
      '"""¦"""': /^ *\n/,
    },
  },
  swift: {
    hosts: ['"¦"', '#"¦"#', '"""\n  ¦\n  """', ['"\\(v)¦"', 'V¦']],
    typed: [['"', '"', SWIFT]],
    refuses: {
      all: LONE_SURROGATE,
      raw: typed(/[\0-\x08\v-\x1f\x7f]/),
      '#"¦"#': typed(/[\0-\x1f\x7f]|["\\]#/),
    },
  },
};
