import { assert } from 'chai';
import fc from 'fast-check';
import { fix, planBulkFix } from '../../src/core/checks/fixing/engine';
import { scan } from '../../src/core/checks/scanning/scan';
import { applyEdits } from '../../src/core/text/edits';
import { awkwardText, forAll } from './properties';

function outcome(text, options = {}, reach = undefined) {
  const { edits, fixed, left } = planBulkFix(text, options, reach);
  return [applyEdits(text, edits), fixed, left];
}

describe('a bulk fix', () => {
  it('counts what it fixed and what is left', () => {
    const code = 'a\u00a0=\u00a0"b\u00a0c"';
    assert.deepEqual(outcome(code, { language: 'python' }), ['a = "b\u00a0c"', 2, 1]);
  });

  it('applies what its first fixes expose', () => {
    assert.deepEqual(outcome('a\u200bb oneÂ\u00a0two c\u200bd'), ['ab one two cd', 4, 0]);
  });

  it('keeps to one rule', () => {
    const reach = { rule: 'invisible' };
    assert.deepEqual(outcome('one\u00a0two\u200bsix', {}, reach), ['one\u00a0twosix', 1, 0]);
  });

  it('keeps to the spans, as they shrink', () => {
    const reach = { spans: [{ start: 0, end: 5 }] };
    assert.deepEqual(outcome('a\u200bb\u200bc\u200bd', {}, reach), ['abc\u200bd', 2, 0]);
  });

  it('leaves a repair that the encoding cannot hold', () => {
    const garbled = 'ÐŸÑ€Ð¸Ð²ÐµÑ‚';
    assert.deepEqual(outcome(garbled, { encoding: 'windows1252' }), [garbled, 0, 1]);
  });

  it('gives what fix gives, as ordered edits', () => {
    const texts = fc.array(awkwardText, { maxLength: 4 }).map((all) => all.join(' oneÂ\u00a0two '));
    forAll(texts, fc.constantFrom('plaintext', 'python'), (text, language) => {
      const { edits, left } = planBulkFix(text, { language });
      const fixed = fix(text, { language });
      assert.equal(applyEdits(text, edits), fixed);
      assert.equal(left, scan(fixed, { language }).length);
      edits.forEach(({ start }, index) => assert.isAtLeast(start, edits[index - 1]?.end ?? 0));
    });
  });
});
