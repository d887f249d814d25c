import { BIDI_CONTROL, each, inLines, spellings, typed, typedWithCrlf } from './parts';

const CSHARP = spellings`\0 \a \b \f \n \r \t \v \\ \' \" \x9 \x41 \x0041 \u00e9 \ud83c \U0001F375 B`;
const JAVA = spellings`\b \s \t \n \f \r \" \' \\ \0 \7 \47 \377 \477 \u00e9 \uuu0041 \u005cn \\u0041 1`;
const KOTLIN = spellings`\b \n \r \t \\ \' \" \$ \u00e9 \ud83c $1 \\u0041`;
const SCALA = spellings`\b \f \n \r \t \\ \' \" \u00e9 \ud83c \\u0041`;
const GROOVY = spellings`\b \f \n \r \t \\ \' \" \$ \0 \47 \377 \u00e9 \ud83c 1`;
const PROPERTIES = spellings`\f \n \r \t \\ \: \= \# \q \b \u00e9 \ud83c = " #`.filter(
  (spelling) => spelling !== 'é',
);

/** C# ends a line at each of these too. */
const OTHER_LINE_BREAK = /[\x85\u2028\u2029]/;

export const managed = {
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
  kotlin: {
    hosts: [
      '"¦"',
      '"""¦"""',
      ['"$v¦${v}"', 'V¦V'],
      ['"""${v}$¦"""', 'V$¦'],
      ['$$"$$v¦"', 'V¦'],
      '$$"""¦"""',
    ],
    typed: [
      ['"', '"', KOTLIN],
      ['"""', '"""', inLines(['\\', '\\n', '"z', '$1', "${'$'}", '\r\n'])],
    ],
    refuses: {
      ...each(['raw', 'multiline', '"""¦"""', '"""${v}$¦"""', '$$"""¦"""'], typed()),
    },
  },
  scala: {
    hosts: ['"¦"', '"""¦"""', ['s"$v¦${v}"', 'V¦V'], 's"""¦"""', 'f"¦"', 'raw"""¦"""'],
    typed: [
      ['"', '"', SCALA],
      ['s"', '"', [...SCALA.filter((spelling) => spelling !== '\\"'), '$$']],
      ['"""', '"""', inLines(['\\z', '\\n', '"z', '$v', '\r\n'])],
    ],
    refuses: each(
      ['raw', 'multiline', '"""¦"""', 'raw"""¦"""'],
      typedWithCrlf(BIDI_CONTROL, /"""|\\u|\x1a/),
    ),
  },
  groovy: {
    hosts: [
      '"¦"',
      "'¦'",
      '"""¦"""',
      "'''¦'''",
      ['"$v¦${v}"', 'V¦V'],
      ['/a¦b/', 'a¦b'],
      ['$/a¦b/$', 'a¦b'],
    ],
    typed: [
      ["'", "'", [...GROOVY, '$v']],
      ['"""', '"""', inLines([...GROOVY, '\\\nz', '"z', '\r\n'])],
      ['/z', '/', inLines(['\\/', '\\n', '\\\\z', '\\u00e9', '$ ', '"', '\\\n'])],
      ['$/z', '/$', inLines(['/z', '\\n', '$$', '$/z', '\\u00e9', '"'])],
    ],
    refuses: each(['raw', '/a¦b/', '$/a¦b/$'], typed(/\\[u\n]|\$|\uffff|^$/)),
  },
  properties: {
    hosts: ['k=¦', ['k=a¦b', 'a¦b'], ['k=a\\\n  ¦', 'a¦']],
    typed: [['z', 'z', [...PROPERTIES, '\\ ', '\\\n  z']]],
  },
  csharp: {
    hosts: [
      '"¦"',
      '@"¦"',
      '$"¦"',
      ['$"{v}¦{v,1}"', 'V¦V'],
      '$@"¦"',
      ['"\\x9¦"', '\t¦'],
      '""""\n    ¦\n    """"',
      ['"""a¦b"""', 'a¦b'],
      ['$$"""\n  {{v}} ¦\n  """', 'V ¦'],
    ],
    typed: [
      ['"', '"', [...CSHARP, '\\e']],
      ['@"', '"', inLines(['""', '\\', '\\n', 'z', '{'])],
      ['"""\n  z', '\n  """', ['""z', '\\n', '{', ' ', '\n  ', '\n\n    ', '\r\n  ']],
    ],
    refuses: {
      ...each(['raw', '@"¦"', '$@"¦"'], typedWithCrlf()),
      multiline: typedWithCrlf(OTHER_LINE_BREAK),
      '""""\n    ¦\n    """"': typedWithCrlf(OTHER_LINE_BREAK, /""""/),
      '"""a¦b"""': typed(OTHER_LINE_BREAK, /"""|\n/),
      '$$"""\n  {{v}} ¦\n  """': typedWithCrlf(OTHER_LINE_BREAK, /"""|\{\{|\}\}/),
    },
  },
  vb: {
    hosts: ['"¦"', ['$"{v}¦"', 'V¦']],
    typed: [
      [
        '"',
        '"',
        inLines(['""', '\\', '\u201c\u201d', "'", '" & vbCrLf & "', '" & ChrW(&HE9) & "']),
      ],
    ],
  },
};
