import assert from 'node:assert/strict';
import fc from 'fast-check';
import { transform } from '../../../src/core';
import { readProse } from '../../../src/core/transforms/prose';
import { findSurroundings } from '../../../src/core/transforms/prose/surroundings';
import { brokenText, forAll } from '../properties';
import { runOn, runOnMarked } from './selecting';

/** The command, the language, the marked document, and what it becomes if it changes. */
const SELECTIONS = [
  ['titleCase', 'javascript', 'say("¦the end = near;¦");', 'say("The End = Near;");'],
  ['titleCase', 'javascript', 'say("the e¦nd of it", more);', 'say("The End of It", more);'],
  ['titleCase', 'javascript', 'say(`¦the ${big one} end¦`);', 'say(`The ${big one} End`);'],
  ['titleCase', 'javascript', 'say(¦"the end", more¦);'],
  ['titleCase', 'javascript', 'say(\n  ¦first,\n  second¦\n);'],
  ['titleCase', 'javascript', 'a(); // see ¦return x¦ here', 'a(); // see Return X here'],
  ['titleCase', 'javascript', '// ¦eslint-disable-line¦\na();'],
  ['titleCase', 'javascript', 'a();\n¦notes on a library¦\nb();', 'a();\nNotes on a Library\nb();'],
  ['capitalizeSentences', 'javascript', 'a("¦one.\\ntwo.¦");', 'a("One.\\nTwo.");'],
  [
    'capitalizeSentences',
    'c',
    '/*\n¦one. two\n*/\nint a; // end¦',
    '/*\nOne. Two\n*/\nint a; // End',
  ],
  ['capitalizeSentences', 'javascript', 'a(`\n¦// one\n`); // two¦', 'a(`\n// one\n`); // Two'],
  ['capitalizeSentences', 'javascript', '/**\n * @example\n¦ * one. two¦\n */'],
  [
    'capitalizeSentences',
    'python',
    '"""\n¦one. two\n"""\na = 1  # b c¦',
    '"""\none. two\n"""\na = 1  # B c',
  ],
  [
    'capitalizeSentences',
    'python',
    'def a():\n    """one. t¦wo"""',
    'def a():\n    """One. Two"""',
  ],
  ['capitalizeSentences', 'markdown', '```js\n¦let a; // one¦\n```', '```js\nlet a; // One\n```'],
  [
    'capitalizeSentences',
    'markdown',
    '```js\n¦let a\n```\n\nthe end¦',
    '```js\nlet a\n```\n\nThe end',
  ],
  [
    'capitalizeSentences',
    'html',
    '<script>\n¦a(); // one¦\n</script>',
    '<script>\na(); // One\n</script>',
  ],
  ['titleCase', 'html', '<img alt="¦a map of it¦">', '<img alt="A Map of It">'],
  ['titleCase', 'html', '<a\n  ¦class="big one">the end¦</a>', '<a\n  class="big one">The End</a>'],
  ['titleCase', 'javascriptreact', 'a(<b>¦the end¦</b>);', 'a(<b>The End</b>);'],
  ['titleCase', 'yaml', 'title: ¦the end of it¦', 'title: The End of It'],
  ['titleCase', 'latex', '\\begin{verbatim}\n¦a b\nc d¦\n\\end{verbatim}'],
  ['titleCase', 'latex', '\\mine{¦the end of it¦}', '\\mine{The End of It}'],
  ['nameCase', 'bibtex', '@a{k,\n  author = {ANN L¦EE},\n}', '@a{k,\n  author = {Ann Lee},\n}'],
  ['splitSentences', 'javascript', 'say("¦One. Two.¦");'],
  ['reverseWords', 'javascript', 'size(¦width, height¦);', 'size(height, width);'],
  ['camelCase', 'javascript', 'say("¦first name¦");', 'say("firstName");'],
  ['camelCase', 'javascript', '/*\n¦a_b\n*/ c_d();¦', '/*\na_b\n*/ cD();'],
  ['unescape', 'javascript', 'open("¦C:\\temp¦");', 'open("C:\temp");'],
  ['unescape', 'log', 'cannot open "C:\\te¦mp\\new.txt"'],
];

describe('a selection in its document', () => {
  for (const [id, language, marked, expected = marked.replaceAll('¦', '')] of SELECTIONS) {
    it(`${id} in ${language}: ${JSON.stringify(marked)}`, () => {
      assert.equal(runOnMarked(id, language, marked).text, expected);
    });
  }

  it('says why code, literals and paths stay, and nothing of prose that is right', () => {
    const notes = (id, marked) => runOnMarked(id, 'javascript', marked).notes.join();
    assert.match(notes('titleCase', '¦let a = 1;¦'), /code.*Title Case changes only prose/);
    assert.match(notes('snakeCase', '¦return "aB";¦'), /keywords, literals and comments stay/);
    assert.match(notes('unescape', '// ¦C:\\temp¦'), /C:\\temp.*Windows path.*force/);
    assert.equal(notes('titleCase', '¦// Already Done¦'), '');
  });

  it('knows the place of each of thousands of selections on one line', () => {
    const unit = 'say("the end", more); ';
    const spans = Array.from({ length: 3000 }, (_, i) => i * unit.length).flatMap((at) => [
      { start: at + 5, end: at + 12 },
      { start: at + 15, end: at + 19 },
    ]);
    const { text } = runOn('titleCase', 'javascript', unit.repeat(3000), spans);
    assert.deepEqual(new Set(text.split(/(?<=; )/)), new Set(['say("The End", more); ']));
  });
});

const PIECES =
  `the End it. a, b_c // /* */ # % -- " ' \` \`\`\` { } \${ $ $$ \\[ \\] \\emph{ \\section{ \\footnote{
  \\begin{equation} \\end{equation} <p> </p> <pre> <script> </script> <!-- --> <% %> title = @a{ @param | [00:12]
  00:01.000 NOTE :: .. --- - 1. &nbsp; ¹ ! C:\\temp`.split(/\s+/);
const markedUp = fc.string({
  unit: fc.constantFrom(...PIECES, ...Array(20).fill(' '), '\n', '\n', '\n\n', '\r\n'),
  maxLength: 30,
  size: 'max',
});
const anyText = fc.oneof(markedUp, markedUp, markedUp, brokenText);
const anyLanguage = fc.constantFrom(
  ...`plaintext latex bibtex markdown html vue restructuredtext asciidoc org javascript python php yaml lua`.split(
    ' ',
  ),
);

describe('the prose of any text', () => {
  it('is lines in order, each as long as its mask and with its own letters', () => {
    forAll(anyText, anyText, anyText, anyLanguage, (before, text, after, language) => {
      const span = { start: before.length, end: before.length + text.length };
      const surroundings = () => findSurroundings(before + text + after, language, [span])[0];
      let done = 0;
      for (const line of readProse(text, language, { surroundings }).lines()) {
        if (!line) continue;
        assert.ok(done <= line.start && line.end <= text.length);
        assert.equal(line.masked.length, line.end - line.start);
        for (const { 0: word, index } of line.masked.matchAll(/\w+/g))
          assert.ok(text.startsWith(word, line.start + index));
        done = line.end;
      }
    });
  });

  it('loses nothing to Reverse Words or Split into Sentences', () => {
    const letters = (text) => [...text.replace(/\W/g, '')].sort().join('');
    forAll(anyText, anyLanguage, (text, language) => {
      for (const id of ['reverseWords', 'splitSentences'])
        assert.equal(letters(transform(id, text, { language })), letters(text));
    });
  });

  it('keeps its letters, in order, under an identifier case', () => {
    const letters = (text) => text.replace(/[^a-z]/gi, '').toLowerCase();
    forAll(markedUp, anyLanguage, (text, language) => {
      assert.equal(letters(transform('snakeCase', text, { language })), letters(text));
    });
  });
});
