import assert from 'node:assert/strict';
import { TransformError } from '../../../src/core';
import { plainTextOf } from '../../../src/core/languages/literals/editing/plain-text';
import { untidy } from '../../../src/core/languages/literals/editing/tidying';
import { languageOfValue } from '../../../src/core/languages/literals/editing/value-language';
import { applyEdits } from '../../../src/core/text/edits';
import { editLiteral, markedLiteral } from './marked-literal';

const raw = String.raw;

/** The language, the source, its plain text, the edited text, and the source after saving. */
const EDITS = {
  'keeps the escapes of the parts that were not edited': [
    [
      'javascript',
      raw`f("‸caf\u00e9 \x41 \/ b\u{e9}")`,
      'café A / bé',
      'Le café A, / bé é',
      raw`f("Le caf\u00e9 \x41, \/ b\u{e9} é")`,
    ],
    [
      'python',
      raw`'‸\N{BULLET} a\d+ \101'`,
      raw`• a\d+ A`,
      raw`• b\d+ A'`,
      raw`'\N{BULLET} b\d+ \101\''`,
    ],
    ['json', raw`["‸\ud83d\ude00 \u00e9"]`, '😀 é', '😁 é', raw`["😁 \u00e9"]`],
    ['c', raw`"‸\303\251\x41"`, 'éA', 'éAB', raw`"\303\251\x41\102"`],
    ['javascript', '"‸one \\\ntwo"', 'one two', 'One two!', '"One \\\ntwo!"'],
    ['go', raw`"‸a\xff"`, raw`a\xff`, raw`b"\xff`, raw`"b\"\xff"`],
    ['html', '<a title="‸a &amp; b">', 'a & b', 'a & "b"', '<a title="a &amp; &quot;b&quot;">'],
    ['plaintext', raw`say "‸a\u00e9" now`, 'aé', 'a\né', raw`say "a\n\u00e9" now`],
  ],
  'keeps new text apart from its neighbours': [
    ['javascript', '`‸$x{y}`', '$x{y}', '${y}', '`\\${y}`'],
    ['python', raw`"‸\d"`, raw`\d`, raw`\n`, raw`"\\n"`],
    ['python', '"""‸a"b"c"d"""', 'a"b"c"d', 'a"""d', raw`"""a\"""d"""`],
    ['markdown', '```python\nx = "‸a"\n```', 'a', 'a\n```\nb', '```python\nx = "a\\n```\\nb"\n```'],
  ],
  'keeps interpolations': [
    [
      'javascript',
      '`‸Hi ${a["x"]}\\t${b}`',
      'Hi ${a["x"]}\t${b}',
      'Bye `${a["x"]}`\t${b}',
      '`Bye \\`${a["x"]}\\`\\t${b}`',
    ],
    [
      'javascript',
      '`‸${a} and ${b}`',
      '${a} and ${b}',
      '${b} and ${a}, ${a}',
      '`${b} and ${a}, ${a}`',
    ],
    ['javascript', '`‸${a} ${b}`', '${a} ${b}', '${b}', '`${b}`'],
    ['javascript', '`‸Hi ${name}!`', 'Hi ${name}!', 'Hi ${user.name}!', '`Hi ${user.name}!`'],
    ['javascript', '`‸\\${a} ${a}`', '${a} ${a}', 'x ${a} ${a} y', '`x \\${a} ${a} y`'],
    ['javascript', '`‸a`', 'a', 'a ${b}', '`a \\${b}`'],
    [
      'python',
      `f'‸{{"a": {x!r}}}'`,
      '{"a": {x!r}}',
      '{"a": {x!r}, "b": {}}',
      `f'{{"a": {x!r}, "b": {{}}}}'`,
    ],
    ['python', `f'‸{x}'`, '{x}', '{"a": 1}', `f'{{"a": 1}}'`],
    [
      'shellscript',
      'echo "‸$a: $(b "c")"',
      '$a: $(b "c")',
      '$ab: $(b "c") $5',
      'echo "$ab: $(b "c") \\$5"',
    ],
    ['ruby', '"‸#{a}\\n"', '#{a}\n', '"#{a}"\n', '"\\"#{a}\\"\\n"'],
    ['javascript', '`a ${f("‸b")}`', 'b', '"', '`a ${f("\\"")}`'],
  ],
  'keeps each line break, and makes new ones like most': [
    ['json', raw`"‸a\r\nb\nc\r\nd"`, 'a\nb\nc\nd', 'A\nb\nc\nd\ne', raw`"A\r\nb\nc\r\nd\r\ne"`],
    ['json', raw`"‸a\r\nb\nc\nd"`, 'a\nb\nc\nd', 'a\nb\nc\nd\ne', raw`"a\r\nb\nc\nd\ne"`],
    ['javascript', '`‸a\r\nb`', 'a\nb', 'a\nb\nc', '`a\r\nb\r\nc`'],
    ['csharp', '@"‸a";\r\n', 'a', 'a\n"b"', '@"a\r\n""b""";\r\n'],
  ],
  'shows as an escape what an editor cannot hold': [
    [
      'python',
      raw`"‸a\rb\0c\ud800\ufeff"`,
      raw`a\rb\0c\ud800\ufeff`,
      raw`A\rb\0c\ud800\ufeff C:\r`,
      raw`"A\rb\0c\ud800\ufeff C:\\r"`,
    ],
    ['python', raw`b"‸\x00\xff"`, raw`\x00\xff`, raw`\x01\xfe`, raw`b"\x01\xfe"`],
  ],
  'keeps the layout of a block': [
    [
      'java',
      'f("""\n    ‸a\n\n      b\n    """);',
      'a\n\n  b\n',
      'x\na\nc\n  b \n\n',
      'f("""\n    x\n    a\n    c\n      b\\s\n\n    """);',
    ],
    ['java', 'f("""\n    ‸a\n    b""");', 'a\nb', 'ab', 'f("""\n    ab""");'],
    ['csharp', 'F("""\n  ‸a\n  """);', 'a', 'a\n b', 'F("""\n  a\n   b\n  """);'],
    [
      'yaml',
      'a:\n  b: |\n    ‸x\n\n  c: 1\n',
      'x\n',
      'x\ny\n',
      'a:\n  b: |\n    x\n    y\n\n  c: 1\n',
    ],
    ['yaml', 'a: >-\n  ‸x\n  y\nc: 1\n', 'x y', 'X y z', 'a: >-\n  X\n  y z\nc: 1\n'],
    ['ruby', 'f(<<~END, 1)\n  ‸a\nEND\n', 'a\n', 'a\nb\n', 'f(<<~END, 1)\n  a\n  b\nEND\n'],
    ['shellscript', 'cat <<EOF\n‸$a\nEOF\n', '$a\n', '$a `\n', 'cat <<EOF\n$a \\`\nEOF\n'],
  ],
  'takes another form where its own cannot hold the text': [
    ['go', 'f(`‸a\\d`)', 'a\\d', 'a\\d`', 'f("a\\\\d`")'],
    ['rust', 'f(r"‸a")', 'a', 'a"', 'f(r#"a""#)'],
    ['python', "f(rb'‸a')", 'a', "a'", `f(br"a'")`],
    ['python', "f(rf'‸{a}')", '{a}', '{a}\n', "f(fr'''{a}\n''')"],
    ['toml', "a = '‸x'", 'x', "x'", `a = '''\nx''''`],
    ['csharp', '  F("""‸a""");', 'a', 'a\nb', '  F("""\n  a\n  b\n  """);'],
    [
      'yaml',
      'a:\n  b: |\n    ‸x\n\n  c: 1\n',
      'x\n',
      'x\ny',
      'a:\n  b: |-\n    x\n    y\n\n  c: 1\n',
    ],
  ],
};

describe("editing a literal's value", () => {
  for (const [title, rows] of Object.entries(EDITS)) {
    describe(title, () => {
      for (const [language, marked, plain, edited, expected] of rows) {
        it(`${language} ${JSON.stringify([marked, edited])}`, () => {
          const literal = markedLiteral(language, marked);
          assert.equal(plainTextOf(literal).text, plain);
          assert.equal(editLiteral(literal, () => edited).source, expected);
          assert.equal(
            editLiteral(literal, (text) => text.replaceAll('\n', '\r\n')).edit,
            undefined,
          );
        });
      }
    });
  }

  it('keeps every escape through thousands of edits', () => {
    const rows = Array.from({ length: 3000 }, (_, index) => `k${index % 7},\\u00e9`);
    const literal = markedLiteral('json', `"‸${rows.join(';')}"`);
    const { source } = editLiteral(literal, (text) => text.replaceAll(';', ';\n  '));
    assert.equal(source, `"${rows.join(';\\n  ')}"`);
  });

  it('writes only new text in ASCII when that is asked for', () => {
    assert.equal(
      editLiteral(markedLiteral('json', '"‸é"'), () => 'é ü', true).source,
      raw`"é \u00fc"`,
    );
  });

  it('tells of a new form, and of text that looks like an interpolation', () => {
    assert.match(editLiteral(markedLiteral('rust', 'r"‸a"'), () => '"').notes[0], /r#"/);
    const { notes } = editLiteral(markedLiteral('javascript', '`‸${a}`'), () => '${a} and ${b}');
    assert.match(notes[0], /"\$\{b\}" was written as text/);
  });

  for (const [language, marked, edited, why] of [
    ['java', "'‸a'", 'ab', /one character/],
    ['shellscript', "cat <<'EOF'\n‸a\nEOF\n", 'EOF\n', /heredoc cannot hold/],
    ['shellscript', "cat <<'EOF'\n‸a\nEOF\n", 'a', /end with a line break/],
  ]) {
    it(`refuses ${JSON.stringify(edited)} for ${JSON.stringify(marked)}`, () => {
      assert.throws(
        () => editLiteral(markedLiteral(language, marked), () => edited),
        (error) => error instanceof TransformError && why.test(error.message),
      );
    });
  }

  it('finds no literal in code, a comment, a regular expression or an open string', () => {
    for (const marked of ['f‸oo("a")', '// "‸a"', 'x = /‸a\\./', 'x = "‸a'])
      assert.equal(markedLiteral('javascript', marked), undefined);
  });
});

describe('the language of a value', () => {
  const VALUES = {
    json: ['{"a": 1}', ' [1, 2]\n', '{"a": %s}', '[{"a": 1},]'],
    sql: [
      'SELECT a FROM b',
      'select * from t',
      'select id, name from users',
      '-- all\nUPDATE t SET a = 1',
      'with a as (select 1) select 2',
    ],
    html: ['<!DOCTYPE html>', '<div class="a">b</div>', 'Say <b>hi</b>'],
    xml: ['<?xml version="1.0"?><a/>', '<order><id>1</id></order>', '<item id="1"/>'],
    txt: [
      '',
      '42',
      '{0} of {1}',
      '[INFO] done',
      'Select a file from the list',
      'Delete from disk?',
      '<none>',
      'a < b > c',
    ],
  };
  for (const [language, texts] of Object.entries(VALUES)) {
    it(`is ${language}`, () => {
      for (const text of texts) assert.equal(languageOfValue({ text, holes: [] }), language, text);
    });
  }

  it('looks past interpolations', () => {
    assert.equal(
      languageOfValue(plainTextOf(markedLiteral('javascript', '`‸[${a}, "${b}"]`'))),
      'json',
    );
  });
});

describe('a value that the editor tidied on saving', () => {
  const all = { trimTrailingWhitespace: true, insertFinalNewline: true, trimFinalNewlines: true };
  for (const [saved, tidied, expected] of [
    ['a \n \nb\t', 'a\n\nb\n', 'a \n \nb\t'],
    ['Name: ', 'Your name:\n', 'Your name: '],
    ['a ', 'a b\n', 'a b'],
    ['a\n\n\n', 'b\n', 'b\n\n\n'],
    ['a\n', 'b\n', 'b\n'],
  ]) {
    it(`gets its white space back: ${JSON.stringify([saved, tidied])}`, () => {
      assert.equal(applyEdits(tidied, untidy(saved, tidied, all)), expected);
      assert.deepEqual(untidy(saved, tidied, {}), []);
    });
  }
});
