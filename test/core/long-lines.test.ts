// A very long line is checked a stretch at a time.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { fix, scan, transform } from '../../src/core';
import { stretchesOf } from '../../src/core/checks/rules/judging/stretches';
import { LiveScan } from '../../src/core/checks/scanning/live-scan';
import { initialState, lexInSteps, lexLine } from '../../src/core/languages/lexer';
import { finish } from '../../src/core/text/steps';
import { forAll } from './properties';

const FILLER = 'some plain words, and more. '.repeat(700);
const summaryOf = (text, options?) =>
  scan(text, options).map(({ rule, start, end, safe }) => [rule, text.slice(start, end), safe]);

describe('a very long line', () => {
  it('has the findings of a short one, wherever it is cut', () => {
    const damage = 'cafÃ© a\u200b\u200bb pаssword e\u0301te \\u00c3\\u00a9t x\u00a0y \u{e0041} ';
    const expected = summaryOf(damage);
    assert.equal(new Set(expected.map(([rule]) => rule)).size, 5);
    for (let shift = 0; shift <= damage.length + 4; shift++) {
      const line = `${'x'.repeat(7999 - shift)} ${damage}${FILLER}`;
      assert.ok(stretchesOf(line).length > 1);
      assert.deepEqual(summaryOf(line), expected, `shifted by ${shift}`);
    }
  });

  it('is covered by its stretches', () => {
    forAll(fc.string({ unit: fc.constantFrom(...'aé ,。😀'), minLength: 1 }), (unit) => {
      const line = unit.repeat(20_000 / unit.length);
      const stretches = stretchesOf(line);
      assert.equal(stretches.map(({ text }) => text).join(''), line);
      for (const { start, text } of stretches)
        assert.ok(text.isWellFormed() && line.startsWith(text, start));
    });
  });

  it('pairs direction controls across stretches', () => {
    assert.deepEqual(scan(`\u2067שלום ${FILLER}\u2069`), []);
    assert.equal(scan(`\u2067שלום ${FILLER}`).length, 1);
  });

  it('is repaired wholly or not at all', () => {
    assert.equal(fix(`cafÃ© ${FILLER}thÃ©`), `café ${FILLER}thé`);
    const partly = `cafÃ© ${FILLER}he said â€œyesâ€\ufffd`;
    assert.equal(fix(partly), partly);
  });

  it('is lexed in steps as it is at once', () => {
    const line = 'a = "b" + `c${d}` / 2; /* e */ '.repeat(3000);
    const state = initialState('javascript');
    assert.deepEqual(finish(lexInSteps(line, state)), lexLine(line, state));
  });

  it('lets a live scan pause, and an edit start it anew', () => {
    let text = `a\u200bb ${FILLER.repeat(5)}`;
    const live = new LiveScan({ lineCount: 1, lineAt: () => ({ text }) }, {});
    const pausesUntilDone = (most = Infinity) => {
      let pauses = 0;
      while (pauses < most && !live.advance(() => true)) pauses++;
      return pauses;
    };
    assert.ok(pausesUntilDone() >= stretchesOf(text).length);
    live.edit(0, 0, '');
    assert.equal(pausesUntilDone(5), 5);
    text = `${FILLER}c\u00a0d`;
    live.edit(0, 0, text);
    pausesUntilDone();
    assert.deepEqual(live.findingsOn(0), scan(text));
  });

  it('follows a mix-up only as far as it is garbled', () => {
    const clean = 'Le garçon a déjà mangé à côté du théâtre. '.repeat(60);
    const [garbled, meant] = ['Â÷åðà âå÷åðîì ø¸ë äîæäü. ', 'Вчера вечером шёл дождь. '];
    assert.equal(
      transform('repairMojibake', garbled.repeat(200) + FILLER + clean),
      meant.repeat(200) + FILLER + clean,
    );
  });
});
