import assert from 'node:assert/strict';
import fc from 'fast-check';
import { applyEdits, offsetMover } from '../../src/core/text/edits';
import { toHunks } from '../../src/core/text/hunks';
import { findTargets } from '../../src/core/transforms/targets';
import { brokenText, forAll } from './properties';

const editedText = fc
  .array(fc.tuple(brokenText, brokenText, brokenText), { maxLength: 6 })
  .map((parts) => {
    let text = '';
    const edits = parts.map(([kept, old, fresh]) => ({
      start: (text += kept).length,
      end: (text += old).length,
      text: fresh,
    }));
    return { text, edits };
  });

describe('edits', () => {
  it('regroup into disjoint hunks with the same result, none ending after a high surrogate', () => {
    forAll(editedText, ({ text, edits }) => {
      const hunks = toHunks(text, edits);
      assert.equal(applyEdits(text, hunks), applyEdits(text, edits));
      hunks.forEach(({ start, end }, index) => {
        assert.ok(start > (hunks[index - 1]?.end ?? -1));
        for (const edge of [start, end])
          assert.doesNotMatch(text.substring(edge - 1, edge + 1), /^[\ud800-\udbff][^\r\n]/);
      });
    });
  });

  it('leave unchanged lines alone', () => {
    assert.deepEqual(toHunks('a\r\nb\r\nc', [{ start: 0, end: 7, text: 'a\r\nB\r\nc' }]), [
      { start: 3, end: 4, text: 'B' },
    ]);
  });

  it('merge when they are many and dense, but not across long stretches', () => {
    const text = 'ab'.repeat(1000) + ' '.repeat(5000) + 'a';
    const edits = [...text.matchAll(/a/g)].map(({ index }) => ({
      start: index,
      end: index + 1,
      text: 'A',
    }));
    assert.deepEqual(
      toHunks(text, edits).map(({ start, end }) => [start, end]),
      [
        [0, 1999],
        [7000, 7001],
      ],
    );
  });

  it('move a selection onto its new text', () => {
    forAll(editedText, ({ text, edits }) => {
      fc.pre(edits.every(({ start, end }) => start < end));
      const move = offsetMover(edits);
      const result = applyEdits(text, edits);
      for (const edit of edits)
        assert.equal(result.slice(move(edit.start), move(edit.end)), edit.text);
    });
  });
});

describe('targets', () => {
  function taken(marked, scope, language = 'plaintext') {
    const text = marked.replaceAll('|', '');
    const cursors = [...marked.matchAll(/\|/g)].map(({ index }, count) => ({
      start: index - count,
      end: index - count,
    }));
    return findTargets(text, language, cursors, scope).map(({ start, end }) =>
      text.slice(start, end),
    );
  }

  it('take a word in any script, with its inner hyphens and apostrophes', () => {
    assert.deepEqual(taken('a max-si|ze, |don’t -x| 𐐀𐐁|𐐂🍵 | b', 'word'), [
      'max-size',
      'don’t',
      'x',
      '𐐀𐐁𐐂',
    ]);
  });

  it('take a line without its margins, once', () => {
    assert.deepEqual(taken('|\n| \tone| two |\r\nthree', 'line'), ['one two']);
  });

  it('end a paragraph where a comment meets code', () => {
    assert.deepEqual(taken('run();\n// one\n// t|wo\nstop();', 'paragraph'), ['// one\n// two']);
  });

  it('are ordered and disjoint for any selections', () => {
    const scope = fc.constantFrom('word', 'line', 'paragraph', 'literal', 'literal-content');
    forAll(brokenText, fc.array(fc.tuple(fc.nat(60), fc.nat(3))), scope, (text, picks, chosen) => {
      const clamp = (offset) => Math.min(offset, text.length);
      const selections = picks.map(([start, length]) => ({
        start: clamp(start),
        end: clamp(start + length),
      }));
      let done = 0;
      for (const { start, end } of findTargets(text, 'javascript', selections, chosen)) {
        assert.ok(done <= start && start < end && end <= text.length);
        done = end;
      }
    });
  });
});
