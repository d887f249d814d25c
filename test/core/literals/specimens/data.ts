import {
  each,
  inLines,
  LONE_SURROGATE,
  NUL_OR_SURROGATE,
  spellings,
  typed,
  typedWithCrlf,
} from './parts';

const TOML = spellings`\b \t \n \f \r \" \\ \u00e9 \U0001F375 '`;
const YAML = spellings`\0 \a \b \t \n \v \f \r \e \" \/ \\ \N \_ \L \P \xe9 \u00e9 \U0001F375`;

const YAML_UNPRINTABLE = /[\0-\x08\v-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/;
const TOML_CONTROL = /[\0-\x08\v-\x1f\x7f]/;

const table = {
  hosts: ['"¦"'],
  typed: [['"', '"', inLines(['""', ',', '\\', '\r\n'])]],
  refuses: each(['plain', 'raw', 'multiline', '"¦"'], typedWithCrlf()),
};

export const data = {
  json: {
    hosts: ['"¦"'],
    typed: [['"', '"', spellings`\b \f \n \r \t \\ \" \/ \u00e9 \ud83c \udf75`]],
  },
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
    refuses: {
      all: LONE_SURROGATE,
      ...each(['raw', "plain'", "'¦'"], typed(YAML_UNPRINTABLE, /\n/)),
      multiline: typed(YAML_UNPRINTABLE, /^\n*(?: |$)|\n *\n *$/),
      ...each(['|\n  a¦b', '|-\n  a\n  ¦\n  b'], typed(YAML_UNPRINTABLE)),
      '>-\n  a¦b': typed(YAML_UNPRINTABLE, /\n/),
    },
  },
  toml: {
    hosts: ['"¦"', "'¦'", '"""¦"""', "'''¦'''", '"""\n¦"""'],
    typed: [
      ['"', '"', TOML],
      ['"""', '"""', inLines([...TOML, '"z', '\\\n', '\\ \n'])],
      ["'''", "'''", inLines(['z', "'z", '\\', '"'])],
    ],
    refuses: {
      all: LONE_SURROGATE,
      ...each(['raw', "multiline'", "'''¦'''"], typed(TOML_CONTROL, /'''|^\n/)),
      // Before a first line break, the cursor is in the delimiter.
      '"""¦"""': /^\n/,
      "'¦'": typed(TOML_CONTROL, /['\n]/),
    },
  },
  xml: {
    hosts: ['"¦"', "'¦'"].map((value) => `<a b=${value}/>`),
    unwrap: /^<a b=|\/>$/g,
    typed: [
      [
        '"',
        '"',
        inLines([...spellings`&amp; &lt; &gt; &quot; &apos; &#10; &#xe9; &#150; \n '`, '\r\n']),
      ],
    ],
    refuses: { all: /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Cs}]/u },
  },
  csv: table,
  tsv: table,
  terraform: {
    hosts: [
      '"¦"',
      ['"${local.v}¦${local.v}"', 'V¦V'],
      ['"$¦"', '$¦'],
      ['"¦{"', '¦{'],
      ['<<END\n¦\nEND', '¦\n'],
      ['<<-END\n  a¦\n  END', 'a¦\n'],
    ],
    typed: [
      ['"', '"', [...spellings`\n \r \t \" \\ \u00e9 \U0001F375 $z %z %%{ {`, '$${']],
      ['<<-END\n  z', '\nEND', ['\\n', '"', '$${', '%%{', ' z', '\n z', '\n    z', '\n\n  z']],
    ],
    refuses: {
      all: LONE_SURROGATE,
      ...each(['raw', 'multiline'], typedWithCrlf(/[^\n]$/)),
      '<<END\n¦\nEND': typedWithCrlf(/END|[$%]$/),
      '<<-END\n  a¦\n  END': typedWithCrlf(
        /END|[$%]$|\n[^\S\n]*(?:\n|$)|\n\s|(?:^|\n) *\p{Grapheme_Extend}/u,
      ),
    },
  },
  sql: {
    hosts: ["'¦'"],
    typed: [["'", "'", inLines(spellings`'' \ \n " --`)]],
    refuses: each(['plain', 'raw', 'multiline', "'¦'"], typedWithCrlf()),
  },
  postgres: {
    hosts: ["E'¦'", "U&'¦'", "U&'¦' UESCAPE '!'", '$tag$¦$tag$', "/* a /* ' */ ' */ '¦'"],
    typed: [
      [
        "E'",
        "'",
        inLines(spellings`\b \f \n \r \t \\ \' '' \q \101 \x41 \xc3\xa9 \u00e9 \U0001F375`),
      ],
      ["U&'", "'", spellings`'' \\ \00e9 \+01F375 \d83c\df75 !`],
      ["U&'", "' UESCAPE '!'", spellings`'' \ !! !00e9`],
    ],
    refuses: {
      all: NUL_OR_SURROGATE,
      ...each(
        ['plain', 'raw', 'multiline', '$tag$¦$tag$', "/* a /* ' */ ' */ '¦'"],
        typedWithCrlf(),
      ),
    },
  },
  mysql: {
    hosts: ["'¦'", '"¦"', "_utf8mb4'¦'"],
    typed: [
      ["'", "'", inLines([...spellings`\0 \b \n \r \t \Z \\ \' \" '' \% \_ \q \f 1`, '\r\n'])],
    ],
    refuses: each(['plain', 'multiline', 'all'], LONE_SURROGATE),
  },
};
