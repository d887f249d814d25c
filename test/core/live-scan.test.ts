import assert from 'node:assert/strict';
import fc from 'fast-check';
import { NEIGHBOURHOOD } from '../../src/core/checks/rules/judging/surroundings';
import { LiveScan } from '../../src/core/checks/scanning/live-scan';
import { scan } from '../../src/core/checks/scanning/scan';
import { forAll } from './properties';

const LANGUAGES = ['plaintext', 'javascript', 'python', 'markdown', 'html', 'shellscript', 'yaml'];
const PIECES = [
  ...'\n\n\n\n a=#"\'`\\{}<>“\u00a0\u00a0\u200b\u202e\ufeff\ufffd',
  ...[
    '/*',
    '*/',
    '//',
    '"""',
    '${',
    '<!--',
    '-->',
    '```js\n',
    '```\n',
    '<<EOF\n',
    'EOF\n',
    ': |\n',
  ],
  ...['cafÃ©', '«\u00a0', 'stringsmith-ignore', 'stringsmith-ignore-next-line\n'],
  ...[
    'café',
    'garbled',
    'mojibake',
    '\u05d0',
    '\u200e',
    's:99:"',
    '// @generated\n',
    '#!/bin/sh\n',
  ],
];
const piece = fc.oneof(
  { arbitrary: fc.constantFrom(...PIECES), weight: 200 },
  { arbitrary: fc.nat(700).map((count) => 'a\u00a0b\nc\n'.repeat(count)), weight: 4 },
  { arbitrary: fc.constant('stringsmith-ignore-file'), weight: 1 },
);
const textOf = (maxLength) => fc.string({ unit: piece, maxLength, size: 'max' });
const step = fc.record({
  at: fc.nat(1000),
  removed: fc.oneof(fc.constant(0), fc.nat(5), fc.nat(5000)),
  text: textOf(4),
  linesToScan: fc.oneof(fc.constant(0), fc.nat(5), fc.constant(Infinity)),
});

/** A text under a live scan, which counts the lines that are read. */
function editable(text, options = {}) {
  let lines = text.split('\n');
  const linesRead = new Set();
  const subject = {
    text,
    linesRead,
    live: new LiveScan(
      {
        get lineCount() {
          return lines.length;
        },
        lineAt: (line) => (linesRead.add(line), { text: lines[line] }),
      },
      options,
    ),
    replace(start, end, inserted) {
      const lineOf = (offset) => subject.text.slice(0, offset).split('\n').length - 1;
      subject.live.edit(lineOf(start), lineOf(end), inserted);
      subject.text = subject.text.slice(0, start) + inserted + subject.text.slice(end);
      lines = subject.text.split('\n');
    },
    finish() {
      linesRead.clear();
      assert.ok(subject.live.advance(() => false));
      let length = 0;
      const starts = lines.map((line) => (length += line.length + 1) - line.length - 1);
      return subject.live.list().map(({ line, finding }) => ({
        ...finding,
        start: starts[line] + finding.start,
        end: starts[line] + finding.end,
      }));
    },
  };
  return subject;
}

function apply(subject, { at, removed, text }) {
  const start = Math.round((subject.text.length * at) / 1000);
  subject.replace(start, start + removed, text);
}

describe('the live scan', () => {
  const anyOptions = fc.constantFrom(
    ...LANGUAGES.map((language) => ({ language })),
    { path: 'a.js' },
    { path: 'run' },
  );
  const session = [anyOptions, textOf(60), fc.array(step, { maxLength: 12 })];

  it('equals a fresh scan after any edits, also in the middle of scanning', () => {
    forAll(...session, (options, text, steps) => {
      const subject = editable(text, options);
      for (const { linesToScan, ...edit } of steps) {
        let left = linesToScan;
        if (left > 0) subject.live.advance(() => --left === 0);
        apply(subject, edit);
      }
      const fresh = scan(subject.text, options);
      assert.deepEqual(subject.finish(), fresh);
      assert.equal(subject.live.count, fresh.length);
      assert.equal(subject.live.safeCount, fresh.filter(({ safe }) => safe).length);
    });
  });

  it('has a new revision whenever its findings changed', () => {
    forAll(...session, (options, text, steps) => {
      const subject = editable(text, options);
      subject.finish();
      for (const edit of steps) {
        const [revision, findings] = [subject.live.revision, subject.live.list()];
        apply(subject, edit);
        subject.live.advance(() => false);
        if (subject.live.revision === revision) assert.deepEqual(subject.live.list(), findings);
      }
    });
  });

  it('keeps its revision while a clean line is typed in', () => {
    const subject = editable('clean\n\n\n\na\u00a0b');
    subject.finish();
    const { revision } = subject.live;
    subject.replace(2, 2, 'x');
    assert.equal(subject.finish().length, 1);
    assert.equal(subject.live.revision, revision);
  });

  it('reads only the lines that an edit touched, and their neighbours', () => {
    const subject = editable('let\u00a0a = 1;\n'.repeat(5000), { language: 'javascript' });
    subject.finish();
    subject.replace(1100, 1100, 'x;\n');
    subject.replace(44003, 44003, ' ');
    assert.equal(subject.finish().length, 5000);
    // Each neighbour is checked again, and so reads its own.
    assert.equal(subject.linesRead.size, 3 + 2 * 2 * 2 * NEIGHBOURHOOD);
  });

  it('reads on only as far as the state differs', () => {
    const text = `\n${'a\n'.repeat(10)}// */\n${'b;\n'.repeat(5000)}`;
    const subject = editable(text, { language: 'javascript' });
    subject.finish();
    subject.replace(0, 0, '/*');
    subject.finish();
    assert.ok([12, 13].includes(subject.linesRead.size), `${subject.linesRead.size} lines`);
  });

  it('pauses when it is asked to, and still gets on', () => {
    const { live } = editable('a\nb\nc');
    const pause = () => live.advance(() => true);
    assert.deepEqual([pause(), pause(), pause()], [false, false, true]);
  });

  it('keeps the gravest findings when there are too many', () => {
    const subject = editable(`${'oui\u00a0!\n'.repeat(600)}a\u200bb\nc\u202ed`);
    subject.finish();
    assert.deepEqual(
      subject.live.list(4).map(({ line, finding }) => `${line} ${finding.severity}`),
      ['0 information', '1 information', '600 warning', '601 error'],
    );
  });
});
