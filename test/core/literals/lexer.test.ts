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
import { SAMPLES } from './lexer-samples';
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
