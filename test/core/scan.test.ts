// What `scan` and `fix` promise for any text. Each rule's own verdicts are in rules.test.ts.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { fix, scan, transform, TransformError } from '../../src/core';
import { LiveScan } from '../../src/core/checks/scanning/live-scan';
import { findInvalid } from '../../src/core/transforms/cleaning/validity';
import { brokenText, forAll } from './properties';

const PIECES = [
  ...'ab1 \n"\'`\\/*#<>${}.:!«»“’é木אبक😀❤🏴',
  ...'\0\x85\xa0\xad\u0301\u2009\u200b\u200c\u200d\u200f\u202b\u202c\u2028\u2066\u2069\u2800\u3000\u3164',
  ...'\ufe0f\ufeff\ufffd\uffff\u{e0067}\u{e007f}',
  ...['\ud83d', '\ude00', '\r', '\r\n', '//', '```', 'Ã©', 'Â\xa0', 'â€‹', 'â€™', 'Ã'],
  'stringsmith-ignore-next-line',
];
const damagedText = fc.oneof(
  brokenText,
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 30, size: 'max' }),
);
const LANGUAGES = 'plaintext markdown javascript python shellscript yaml html css unheard-of';
const anyOptions = fc.record({
  language: fc.constantFrom(...LANGUAGES.split(' ')),
  encoding: fc.constantFrom(undefined, 'windows1252'),
});

const splitsPair = (text, offset) => offset > 0 && text.codePointAt(offset - 1) > 0xffff;
const rulesOf = (text, options?) => scan(text, options).map(({ rule }) => rule);

describe('scan', () => {
  it('gives findings that are ordered, disjoint, on one line and never split a pair', () => {
    forAll(damagedText, anyOptions, (text, options) => {
      let reached = 0;
      for (const { start, end, safe, replacement, message } of scan(text, options)) {
        assert.ok(reached <= start && start < end && end <= text.length);
        assert.ok(!splitsPair(text, start) && !splitsPair(text, end));
        assert.doesNotMatch(text.slice(start, end), /[\r\n]/);
        assert.doesNotMatch(message, /[\p{Cc}\p{Cs}\p{Bidi_Control}]/u);
        assert.ok(!safe || replacement !== undefined);
        reached = end;
      }
    });
  });

  it('agrees with the scanner that goes line by line', () => {
    forAll(damagedText, anyOptions, (text, options) => {
      const lines = [...text.matchAll(/(?<=^|\n|\r(?!\n))[^\r\n]*/g)];
      const source = { lineCount: lines.length, lineAt: (line) => ({ text: lines[line][0] }) };
      const live = new LiveScan(source, options);
      live.advance(() => false);
      const findings = live.list().map(({ line, finding }) => ({
        ...finding,
        start: lines[line].index + finding.start,
        end: lines[line].index + finding.end,
      }));
      assert.deepEqual(scan(text, options), findings);
    });
  });

  it('obeys the three ignore markers', () => {
    const startsIn = (text) => scan(text).map(({ start }) => text[start - 1]);
    assert.deepEqual(startsIn('a\0\nb\0 stringsmith-ignore\nc\0'), ['a', 'c']);
    assert.deepEqual(startsIn('a\0\r\nstringsmith-ignore-next-line\r\nb\0\r\nc\0'), ['a', 'c']);
    assert.deepEqual(startsIn('stringsmith-ignore-next-line\n\nb\0'), ['b']);
    assert.deepEqual(startsIn('a\0\nstringsmith-ignore-file\nb\0'), []);
  });

  it('lets the higher rule win, and the lower one speak when that is off', () => {
    assert.deepEqual(rulesOf('itâ\x80\x99s'), ['mojibake']);
    assert.deepEqual(rulesOf('itâ\x80\x99s', { rules: { mojibake: 'off' } }), [
      'control-character',
      'control-character',
    ]);
    const options = { encoding: 'latin1', language: 'c' };
    assert.deepEqual(rulesOf('a\u2212b\u200b', options), ['lookalike', 'invisible']);
    assert.deepEqual(rulesOf('a\u2212b', { ...options, rules: { lookalike: 'off' } }), [
      'unencodable',
    ]);
  });

  it('takes a severity for a rule, typography included', () => {
    const [finding] = scan('oui\xa0!', { rules: { 'no-break-space': 'error' } });
    assert.equal(finding.severity, 'error');
  });

  it('spares allowed characters, code points and ranges', () => {
    const allowedCharacters = '\xa0U+0007U+2000-U+200B';
    assert.deepEqual(rulesOf('ab\xa0c\x07\u2003\u200b\x08', { allowedCharacters }), [
      'control-character',
    ]);
  });

  it('makes one finding of a long run', () => {
    const findings = scan(`a${'\u200b'.repeat(100_000)}b`);
    assert.equal(findings.length, 1);
    assert.match(findings[0].message, /The run is 100,000 characters long/);
  });

  for (const [options, named] of [
    [{ langauge: 'c' }, 'langauge'],
    [{ rules: { invisibles: 'off' } }, 'invisibles'],
    [{ rules: { invisible: 'loud' } }, 'loud'],
    [{ encoding: 'klingon' }, 'klingon'],
    [{ allowedCharacters: 'z-a' }, 'z-a'],
  ]) {
    it(`refuses ${JSON.stringify(options)} by name`, () => {
      assert.throws(
        () => scan('', options),
        (error) => error instanceof TransformError && error.message.includes(named),
      );
    });
  }
});

describe('fix', () => {
  it('is idempotent', () => {
    forAll(damagedText, anyOptions, (text, options) => {
      const fixed = fix(text, options);
      assert.equal(fix(fixed, options), fixed);
    });
  });

  it('keeps the line breaks, and changes nothing without a safe finding', () => {
    forAll(damagedText, anyOptions, (text, options) => {
      const fixed = fix(text, options);
      assert.deepEqual(fixed.match(/[\r\n]/g), text.match(/[\r\n]/g));
      if (!scan(text, options).some(({ safe }) => safe)) assert.equal(fixed, text);
    });
  });
});

describe('stripInvalid', () => {
  it('leaves nothing that it would call invalid', () => {
    forAll(damagedText, (text) => {
      assert.deepEqual(findInvalid(transform('stripInvalid', text), {}), []);
    });
  });

  it('keeps the joiners and marks that scan spares', () => {
    const text = 'می\u200cروم שלום\u200f ខ្ញុំ\u200bទៅ 你好\u3000世界';
    assert.equal(transform('stripInvalid', text), text);
  });

  it('turns blanks into spaces, so that words stay apart', () => {
    assert.equal(transform('stripInvalid', 'a\u2028b\u2800c\u202fd\ufeff'), 'a b c d');
  });
});
