import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { initialState, lexLine, sameState } from '../../../src/core/languages/lexer';
import {
  compare,
  parsedByPython,
  parsedByTypeScript,
  pythonFiles,
  scriptFiles,
  total,
} from './agreement';
import { requireTools } from './toolchains';

const BRACKETS = { code: ['', ''], string: ['«', '»'], comment: ['⟦', '⟧'], text: ['⟨', '⟩'] };

/** Puts brackets around all that is not code. */
function bracketed(language, text) {
  let state = initialState(language);
  const lines = text.split('\n').map((line) => {
    const lexed = lexLine(line, state);
    state = lexed.state;
    return lexed.regions
      .map(({ kind, start, end }) =>
        BRACKETS[kind].join('\0').replace('\0', () => line.slice(start, end)),
      )
      .join('');
  });
  return lines.join('\n');
}

const SAMPLES = {
  javascript: [
    'a / b / «"c"» ⟦// "d"⟧',
    'if (a) «/"[/]/g».test(b)',
    '[...«/"/».exec(a)]',
    'a\n/ b / c',
    '«`a»${ {b: «`c`»} }«d`» ⟦/* e⟧\n⟦*/⟧',
    '«"unclosed»\nnext',
    '«"joined\\»\n«on"» next',
    `<a b=«"\\"»>⟨it's ⟩{«'c'»}</a>`,
  ],
  typescript: [`<T>a + «'b'»`, 'a! / b / c'],
  typescriptreact: [`<T,>(a) => «'b'»`],
  python: [`«f"a»{b[«'c'»]}«{{"» ⟦# "d"⟧`, `«r'\\''» + «"""a»\n«"b"""»`],
  c: [`1'000 + «'"'» ⟦// a\\⟧\n⟦b⟧`, "#include «<it's.h»>"],
  cpp: ['«R"x()")x"» a'],
  csharp: ['«@"\\"» + «$"»{a}«"»', '«""""a"""b""""» c'],
  java: [`«'"'» + «"""»\n«"a" """» b`],
  go: ['«`\\`» + «"\\""»'],
  rust: [`fn f<'a>(b: &'a str) { «'c'» }`, '⟦/* /* */ */⟧ «r#"""#»'],
  php: ['<p>⟨a ⟩<?php «"b »$c«"» ⟦// d ⟧?>⟨ e⟩', "«<<<'A'»\n« \"»\n« A»;"],
  ruby: [
    'a / b; puts «/"/»',
    'f(«<<~A», 1)\n«  "»\n«A»\nb',
    '«%w(a (b))» ⟦# c⟧',
    "a = «<<eos»\n«it's»\n«eos»\nclass <<self; «?'»",
  ],
  shellscript: [`echo a#b $# «'\\'» ⟦# it's⟧`, `cat «<<A»\n«it's»\n«A»\nb`, 'echo $((1 << B))\nc'],
  sql: [
    `«'a''b'» ⟦-- it's⟧`,
    "«$a$'$a$» b",
    `⟦/* a /* b */ it's */⟧ «[it's]», «q'[it's]'», «nq'!a'!'» c`,
    `a[1], ARRAY[«'b]'»], «U&'d!0061' UESCAPE '!'» e`,
    `a(«'C:\\'», «'b'») LIKE c ESCAPE «'\\'» AND d`,
    `a(«'it\\'s so', 'b');»\nc`,
    `⟦-- MySQL dump⟧\na(«'it\\'s'», «"b\\""»)`,
  ],
  mysql: [`«'it\\'s'» --1 ⟦-- it's⟧`, `/*!50001 «'*/'» */ ⟦# "⟧`],
  perl: [
    `$#a / $b{s} / «q{a {b} '}» ⟦# it's⟧`,
    `split «/"/», $'; a =~ «s/'/"/g»; -s $b // «'c'»`,
    `«s{'}» ⟦# a⟧\n  «{"}x»; «tr#'#"#»; (y => 1)`,
    `qw\n«(a ')» b`,
    `print $a «<<A» . «<<~'B'»;\n«it's »$b\n«A»\n«  "»\n«  B»\n1 <<C;\nd`,
    `⟦=head1 it's⟧\n⟦=cut⟧\n«"a»@b[0]« c»$d->{e}«"»\n«__END__»\n«f»`,
  ],
  powershell: [
    `«'it''s'» «"a\`""» «'\\'» a#b ⟦# it's⟧`,
    `«\u201ca b"» «'c\u2019» d ⟦<# ' #>⟧`,
    `«"a»$(b «"c"»)«"» «@'»\n«it's '@»\n«'@» d`,
  ],
  yaml: [`a: «it's» ⟦# b⟧`, 'a: «|»\n«  # b»\nc: «"d"»'],
  toml: [`a = «'\\'» ⟦# "⟧`, 'a = «"""b""""» c'],
  markdown: ['⟨it\'s⟩\n⟨```js⟩\na(«"b"»)\n⟨```⟩\n⟨"c"⟩'],
  html: [`<a b=«"c"»>⟨it's⟩</a>⟦<!-- d -->⟧<script>«'e'»</script>`],
  lua: ['a(«[[b]]») ⟦-- c⟧'],
  plaintext: ['⟨"a" // b⟩'],
};

describe('the lexer', () => {
  for (const [language, samples] of Object.entries(SAMPLES)) {
    for (const sample of samples) {
      it(`${language}: ${JSON.stringify(sample)}`, () =>
        assert.equal(bracketed(language, sample.replace(/[«»⟦⟧⟨⟩]/g, '')), sample));
    }
  }

  it('tells whether a line leaves it as another does', () => {
    const after = (line) => lexLine(line, initialState('shellscript')).state;
    assert.ok(sameState(after('cat <<A'), after('sort <<A')));
    assert.ok(!sameState(after('cat <<A'), after('cat <<B')));
  });
});

// `npm run bench -- lexer` compares all the files.
describe('the lexer, on a sample of real files', () => {
  const some = (paths, step) =>
    paths.filter((path, index) => index % step === 0 && statSync(path).size < 2e5);

  function assertAgrees(files) {
    const { literals, differences, agreement } = total(files.map(compare));
    assert.ok(literals > 1000, `only ${literals} literals`);
    assert.ok(agreement >= 0.999, differences.slice(0, 20).join('\n'));
  }

  it("agrees with TypeScript's parser", () =>
    assertAgrees(some(scriptFiles(), 30).map((path) => parsedByTypeScript(path))));

  it("agrees with Python's tokenize", function () {
    requireTools(this, ['python3']);
    assertAgrees(parsedByPython(some(pythonFiles(), 20)));
  });
});
