// What the literal transforms make of their place in a document. `¦` is a cursor, two are a selection.
import assert from 'node:assert/strict';
import { TransformError } from '../../../src/core';
import { findPlaces } from '../../../src/core/languages/literals/places';
import { command, paste } from './editing';

const raw = String.raw;

describe('pasting escaped', () => {
  const PASTES = [
    ['javascript', 'x = ¦', 'a"b', raw`x = "a\"b"¦`],
    ['javascript', "f('¦')", `a"b'`, raw`f('a"b\'¦')`],
    ['javascript', 'f("a¦bc¦d")', '\n', raw`f("a\n¦d")`],
    ['javascript', '"unclosed¦', '"', raw`"unclosed\"¦`],
    ['javascript', '`$¦`', '{x}', '`$\\u007bx}¦`'],
    ['javascript', '`${¦}`', 'x', '`${"x"¦}`'],
    ['javascript', '/a¦/', '1.2/', raw`/a1\.2\/¦/`],
    ['javascriptreact', '<a b="¦">', '"&', '<a b="&quot;&amp;¦">'],
    ['c', raw`"\x9¦"`, 'a', raw`"\x9\141¦"`],
    ['c', '"??¦"', '/', raw`"??\057¦"`],
    ['csharp', '$"{a} ¦"', '{b}', '$"{a} {{b}}¦"'],
    ['csharp', '"""\n    ¦\n    """', 'a\n"b"', '"""\n    a\n    "b"¦\n    """'],
    ['csharp', '$$"""a¦"""', '{x}', '$$"""a{x}¦"""'],
    ['java', '"""\n  ¦\n  """', 'a\n\n', '"""\n  a\n\n  ¦\n  """'],
    ['java', '"""\n  ¦"""', 'a ', '"""\n  a\\s¦"""'],
    ['java', raw`"\0¦"`, '7', raw`"\0\067¦"`],
    ['python', 'b"¦"', 'é', raw`b"\xc3\xa9¦"`],
    ['ruby', '"#@v¦"', 'é', '"#@v\\u00e9¦"'],
    ['shellscript', '"$v¦"', 'a', '"$v""a¦"'],
    ['toml', "a = '''¦'''", '\nb', "a = '''\n\nb¦'''"],
    ['yaml', 'a: |\n  ¦\nc: 1', 'x\ny', 'a: |\n  x\n  y¦\nc: 1'],
    ['markdown', '```py\nr"¦"\n```', 'a\\b', '```py\nr"a\\b¦"\n```'],
    ['markdown', '```sql\n¦\n```', "O'Hara", "```sql\n'O''Hara'¦\n```"],
    ['html', '<script>f(`¦`)</script>', '`', '<script>f(`\\`¦`)</script>'],
    ['zig', 'const a = "¦"', '"', raw`const a = "\"¦"`],
    ['kotlin', '"""$¦"""', 'a', '"""$${""}a¦"""'],
    ['perl', '"$a[0]¦"', '[1]', raw`"$a[0]\x{5b}1]¦"`],
    ['ruby', '<<A\n¦\nA', 'A', '<<A\n\\x41¦\nA'],
    ['csharp', '$"""\n  {a} ¦\n  """', 'b', '$"""\n  {a} b¦\n  """'],
    ['dart', "''' ¦'''", '\na', "''' \\na¦'''"],
    ['terraform', '<<-A\n  a¦\n  A', 'b\n', '<<-A\n  ab\n¦\n  A'],
    ['properties', 'a = ¦', ' b\nc', 'a = \\ b\\n\\\nc¦'],
    ['csv', 'a,"b\n¦"', '"\\', 'a,"b\n""\\¦"'],
    ['sql', "-- MySQL dump\n'¦'", '\\', "-- MySQL dump\n'\\\\¦'"],
    ['html', '<script>¦</script>', '</script>', raw`<script>"\u003c/script>"¦</script>`],
    ['html', '<script>"<¦"</script>', '!--', raw`<script>"<\u0021--¦"</script>`],
    ['html', '<script type=importmap>"¦"', '<!--', raw`<script type=importmap>"\u003c!--¦"`],
    ['html', '<style>a{b:"¦"}', '</style>', raw`<style>a{b:"\3c /style>¦"}`],
    ['vue', '<script lang="ts">`¦`', '</script', '<script lang="ts">`\\u003c/script¦`'],
    ['vue', '<a b="¦">', '"\\', '<a b="&quot;\\¦">'],
    ['markdown', '```html\n<script>"¦"', '<!--', '```html\n<script>"\\u003c!--¦"'],
    ['markdown', '```ps1\n"¦"\n```', '$a\\', '```ps1\n"`$a\\¦"\n```'],
  ];
  for (const [language, before, pasted, after] of PASTES) {
    it(`${language}: ${JSON.stringify([before, pasted])}`, () =>
      assert.equal(paste(language, before, pasted), after));
  }

  const REFUSALS: [string, string, string, RegExp][] = [
    ['go', '`¦`', 'a`b', /raw string cannot hold "`"/],
    ['python', 'r"¦"', 'a\\', /raw string cannot hold/],
    ['python', 'b"¦"', '\udc80', /lone surrogate/],
    ['rust', 'r#""¦"#', '#', /cannot hold "#" at this place/],
    ['csharp', '"""¦a"""', '\n', /cannot hold a line break/],
    ['csharp', '@"¦"', 'a\rb', /carriage return/],
    ['csharp', "'a¦'", 'b', /one character/],
    ['shellscript', 'cat <<END\n¦\nEND', 'END', /heredoc cannot hold "END"/],
    ['shellscript', 'cat <<-END\n\t¦\nEND', '\ta', /U\+0009/],
    ['javascript', raw`"\¦n"`, 'x', /middle of an escape/],
    ['java', '"""¦\n  a"""', 'x', /delimiter of a text block/],
    ['csharp', '"""\n  a\n¦  b\n  """', 'x', /indentation of a raw string/],
    ['csharp', '$$"""a¦"""', '}}', /cannot hold "}}"/],
    ['scala', '"""a"""¦"""', 'b', /cannot hold "b" at this place/],
    ['html', '<script>String.raw`¦`</script>', '</script>', /cannot hold "<\/script"/],
    ['xml', '<a b="¦"/>', '\x01', /cannot hold U\+0001/],
  ];
  for (const [language, before, pasted, message] of REFUSALS) {
    it(`${language} refuses ${JSON.stringify([before, pasted])}`, () =>
      assert.throws(
        () => paste(language, before, pasted),
        (error) => error instanceof TransformError && message.test(error.message),
      ));
  }

  it('takes the preferred quote where the language has it', () => {
    assert.equal(paste('python', '¦', 'a', {}, { preferredQuote: "'" }), "'a'¦");
    assert.equal(paste('csharp', '¦', 'a', {}, { preferredQuote: "'" }), '"a"¦');
    assert.equal(paste('python', '¦', 'a', { quote: '"' }, { preferredQuote: "'" }), '"a"¦');
  });

  it("says once that it used C's escapes, where a language may have others", () => {
    const notesIn = (language, marked = '¦') => {
      const notes = [];
      paste(language, marked, 'a', {}, { tell: (...note) => notes.push(note) });
      return notes;
    };
    assert.deepEqual(notesIn('julia'), [
      [`Stringsmith does not know how "julia" writes strings, so it used C's escapes.`, 'once'],
    ]);
    assert.equal(notesIn('markdown', '```zig\n"¦"\n```').length, 1);
    for (const language of ['plaintext', 'markdown', 'log', 'kotlin', 'vue', 'csv'])
      assert.deepEqual(notesIn(language), [], language);
    assert.deepEqual(notesIn('twig', '<a b="¦">'), []);
  });

  it('writes CRLF as LF when told to', () => {
    assert.equal(paste('json', '"¦"', 'a\r\nb\r'), raw`"a\r\nb\r¦"`);
    assert.equal(paste('json', '"¦"', 'a\r\nb\r', {}, { crlfAsLf: true }), raw`"a\nb\r¦"`);
    const inCrlfFile = { crlfAsLf: true, lineBreak: '\r\n' };
    assert.equal(paste('go', '¦', 'a\r\nb', { form: 'raw' }, inCrlfFile), '`a\r\nb`¦');
  });
});

describe('the literal commands at a cursor', () => {
  const COMMANDS = [
    ['unescape', 'javascript', raw`f("a¦\tb", 1)`, 'f(a\tb, 1)'],
    ['unescape', 'javascript', raw`f("¦a\t¦\tb")`, 'f("a\t\\tb")'],
    ['unescape', 'python', raw`r"¦a\t¦"`, raw`r"a\t"`],
    ['unescape', 'ruby', 'f(<<~A, 1)\n  a¦\\t\nA\n', 'f(<<~A, 1)\n  a\t\nA\n'],
    ['escapeToLiteral', 'javascript', raw`f("a¦\n")`, raw`f("a\\n")`],
    ['escapeToLiteral', 'javascript', 'f(`\t¦${"\t"}`)', 'f(`\\t${"\t"}`)'],
    ['escapeToLiteral', 'javascript', '  say "hi" ¦now', raw`  "say \"hi\" now"`],
    ['convertLiteral', 'javascript', 'f("a"¦)', "f('a')"],
    ['convertLiteral', 'javascript', '`a${"¦b"}`', "`a${'b'}`"],
    ['convertLiteral', 'yaml', 'a: |\n  x¦\nb: 1', 'a: "x\\n"\nb: 1'],
    ['toCharArray', 'c', raw`f("a¦\n")`, raw`f({ 'a', '\n' })`],
    ['escapeRegex', 'java', raw`"a.¦b\n"`, raw`"a\\.b\n"`],
    ['escapeRegex', 'python', 'r"a.¦b"', raw`r"a\.b"`],
    ['escapeRegex', 'javascript', '/a.¦b/', raw`/a\.b/`],
    ['escapeRegex', 'javascript', '`.¦${a.b}`', '`\\\\.${a.b}`'],
    ['escapeFormatBraces', 'csharp', '$"{a.b:N2} ¦{ }"', '$"{a.b:N2} {{ }}"'],
  ];
  for (const [id, language, before, after] of COMMANDS) {
    it(`${id}, ${language}: ${JSON.stringify(before)}`, () =>
      assert.equal(command(id, language, before), after));
  }

  it('counts the escapes that it leaves: undefined, malformed, and a lone CR', () => {
    const counts = [];
    const context = { onLeftAsTyped: (count) => counts.push(count) };
    const result = command('unescape', 'json', raw`"¦\q \u12 \r \r\n"`, {}, context);
    assert.deepEqual([result, counts], ['\\q \\u12 \\r \r\n', [3]]);
  });

  it('finds the literal of each of 10,000 cursors', () => {
    const unit = `f("a", 'b'); `;
    const starts = Array.from({ length: 10_000 }, (_, index) => index * unit.length + 2);
    const cursors = starts.map((start) => ({ start: start + 1, end: start + 1 }));
    const places = findPlaces(unit.repeat(starts.length), 'javascript', cursors);
    assert.deepEqual(
      places.map(({ inside }) => inside.start),
      starts,
    );
  });
});
