// Any text in any language is lexed whole, and either transformed or refused with a reason.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { transform } from '../../../src/core';
import { literals } from '../../../src/core/transforms/literals';
import { isDialect, languages } from '../../../src/core/languages';
import { initialState, lexLine } from '../../../src/core/languages/lexer';
import { forAll } from '../properties';
import { trappedText, unlessRefused } from './awkward';
import { command, paste } from './editing';

const SYNTAX = String.raw`" " ' ' """ r" b' f" $" @" $$""" R"( r#" $' %q( /* */ // # -- <<A <<~A <<<A A
  | >- : - + . || < > </ <a <script> </script> <?php ?> <!-- ( ) [ ] { } $( \ \x \u{ \N{ \c \7 x
  q{ s/ qq =pod @" "@ <# #> [[ ]=] --[[ r"( ~S( ?" {- [q| #" \( $/ /$ U&' q'[ url( &# %{ $a = s" REM`;
const code = fc.string({
  unit: fc.oneof(
    {
      weight: 9,
      arbitrary: fc.constantFrom(...SYNTAX.split(/\s+/), '`', '${', '```js\n', ' ', '\n', '\n  '),
    },
    trappedText,
  ),
  maxLength: 14,
  size: 'max',
});
const markedCode = fc.array(code, { minLength: 2, maxLength: 3 }).map((parts) => parts.join('¦'));

const LANGUAGES = [
  ...languages.filter(isDialect).map(({ id }) => id),
  'markdown',
  'julia',
  'plaintext',
];

it('reads a margin of millions of spaces', () => {
  const margin = ' '.repeat(1e7);
  const block = `"""\n${margin}a\n${margin}"""`;
  assert.equal(transform('unescape', block, { language: 'java' }), 'a\n');
});

for (const language of LANGUAGES) {
  describe(`random ${language}`, () => {
    it('has regions that cover each line', () =>
      forAll(code, (text) => {
        let state = initialState(language);
        for (const line of text.split(/\r\n?|\n/)) {
          const lexed = lexLine(line, state);
          assert.equal(
            lexed.regions.map(({ start, end }) => line.slice(start, end)).join(''),
            line,
          );
          state = lexed.state;
        }
      }));

    it('is transformed or refused, wherever the cursor is', () =>
      forAll(markedCode, fc.constantFrom(...literals), trappedText, (marked, { id }, pasted) => {
        const results = [
          () => transform(id, marked.replaceAll('¦', ''), { language }),
          () => command(id, language, marked),
          () => paste(language, marked, pasted),
        ].map(unlessRefused);
        for (const result of results) assert.doesNotMatch(result ?? '', /undefined|NaN/);
      }));

    it('is given back by unescape after escapeToLiteral', () =>
      forAll(code, (text) => {
        const literal = unlessRefused(() => transform('escapeToLiteral', text, { language }));
        fc.pre(literal !== undefined);
        assert.equal(transform('unescape', literal, { language }), text);
      }));
  });
}
