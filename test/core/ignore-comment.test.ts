import assert from 'node:assert/strict';
import { ignoreComment } from '../../src/core/checks/fixing/ignore-comment';
import { scan } from '../../src/core/checks/scanning/scan';
import { initialState, lexLine } from '../../src/core/languages/lexer';

/** In the texts, `~` is a no-break space on the line to ignore. In the results, NEXT and THIS are the markers. */
const PLACED = [
  ['javascript', 'if (a) {\n  b~= 1;\n}', 'if (a) {\n  // NEXT\n  b~= 1;\n}'],
  ['javascript', 'a~= `x\ny`;', '// NEXT\na~= `x\ny`;'],
  ['javascript', 'a = `x\ny~z`;', 'a = `x\ny~z`; // THIS'],
  ['javascript', '/*\n a~b\n*/', '/*\n NEXT\n a~b\n*/'],
  ['typescript', '// @ts-expect-error\na~= 1;', '// @ts-expect-error\na~= 1; // THIS'],
  ['typescriptreact', 'a = <p>\n  b~c\n</p>;', 'a = <p>\n  {/* NEXT */}\n  b~c\n</p>;'],
  ['python', 'a = 1 + \\\n  2~+ 3', 'a = 1 + \\\n  2~+ 3 # THIS'],
  ['python', '#!/bin/python\na~= 1', '#!/bin/python\n# NEXT\na~= 1'],
  ['c', '#define A~1 \\\n  + 2', '// NEXT\n#define A~1 \\\n  + 2'],
  ['css', 'a {\n\tb:~c;\n}', 'a {\n\t/* NEXT */\n\tb:~c;\n}'],
  ['sql', 'select~1', '-- NEXT\nselect~1'],
  ['jsonc', '{\n "a":~1\n}', '{\n // NEXT\n "a":~1\n}'],
  ['yaml', 'a: |\n  b\nc: d~e', 'a: |\n  b\n# NEXT\nc: d~e'],
  ['dockerfile', 'FROM a\nENV b~c', 'FROM a\n# NEXT\nENV b~c'],
  ['makefile', 'a:\n\tb~c', 'a:\n# NEXT\n\tb~c'],
  ['html', '<pre>\na~b\n</pre>', '<pre>\na~b<!-- THIS -->\n</pre>'],
  ['html', '<script>\na~= 1\n</script>', '<script>\n// NEXT\na~= 1\n</script>'],
  ['php', '<?php a(~);', '<?php a(~); // THIS'],
  ['markdown', 'a\nb~c  \nd', 'a\nb~c <!-- THIS -->  \nd'],
  ['markdown', '| a~b |\n| - |', '| a~b <!-- THIS --> |\n| - |'],
  ['markdown', '# a~b', '<!-- NEXT -->\n# a~b'],
  ['markdown', '```py\na~= 1\n```', '```py\n# NEXT\na~= 1\n```'],
  ['latex', 'a\nb~c', 'a\n% NEXT\nb~c'],
];

const REFUSED = [
  ['json', '{"a":~1}'],
  ['plaintext', 'a~b'],
  ['csv', 'a~b,c'],
  ['javascript', 'a = `x\ny~z\n`;'],
  ['javascript', '#!/usr/bin/env~node'],
  ['typescriptreact', 'a = <p>\n  b\n  c~d\n</p>;'],
  ['python', '"""\na~b\n"""'],
  ['python', '#!/bin/python\n# coding:~latin-1'],
  ['c', '#define A \\\n  1~+ \\\n  2'],
  ['shellscript', 'cat <<EOF\na~b\nEOF'],
  ['shellscript', 'a \\\n b~c \\\n d'],
  ['dockerfile', 'RUN a \\\n b~c'],
  ['yaml', 'a: |\n  b: c~d'],
  ['yaml', 'a: b\n  c~d\n  e'],
  ['xml', '<?xml version="1.0"~?>'],
  ['html', '<a\n b="c~d"\n>'],
  ['markdown', '```json\n{"a":~1}\n```'],
  ['markdown', '```\na~b\n```'],
  ['markdown', 'a\n\n    b~c'],
  ['latex', '\\begin{verbatim}\na~b\n\\end{verbatim}'],
];

function withComment(language, spelling) {
  const lines = spelling.replace('~', '\u00a0').split('\n');
  const line = lines.findIndex((text) => text.includes('\u00a0'));
  const state = lines
    .slice(0, line)
    .reduce((before, text) => lexLine(text, before).state, initialState(language));
  const source = { lineCount: lines.length, lineAt: (index) => ({ text: lines[index] }) };
  const insertion = ignoreComment(source, line, state);
  if (!insertion) return undefined;
  const { character, text } = insertion;
  return lines
    .with(line, lines[line].slice(0, character) + text + lines[line].slice(character))
    .join('\n');
}

describe('the comment that ignores a line', () => {
  for (const [language, before, after] of PLACED) {
    it(`is placed in ${language}: ${JSON.stringify(before)}`, () => {
      const expected = after
        .replace('~', '\u00a0')
        .replace('NEXT', 'stringsmith-ignore-next-line')
        .replace('THIS', 'stringsmith-ignore');
      assert.equal(withComment(language, before), expected);
      assert.deepEqual(scan(expected, { language }), []);
    });
  }

  for (const [language, text] of REFUSED) {
    it(`has no place in ${language}: ${JSON.stringify(text)}`, () => {
      assert.equal(withComment(language, text), undefined);
    });
  }
});
