import { mapLines } from '../../text/lines';
import { defineTransform } from '../declaration';
import { checkResultLength } from '../../text/result-size';

const TOKEN = /(?<!\d)\d+\(|\\[()\\]|[()]/g;

/** A `count(` whose closing bracket is still to come. */
interface OpenPiece {
  count: number;
  start: number;
  /** The expanded text that precedes it in the piece around it, or in the line. */
  before: string;
  /** Open brackets in its unit that have no count, and so are text. */
  plainBrackets: number;
}

export const expandRepeats = defineTransform({
  id: 'expandRepeats',
  title: 'Expand Repeats',
  description: 'Writes out each count(unit), nested ones too, and leaves other text as it is.',
  synonyms: ['run-length decode', 'RLE', 'decompress', 'repeat text', 'multiply'],
  scope: 'line',
  example: { input: '3(XY)5(Z)', output: 'XYXYXYZZZZZ' },
  suits: (text) => /^\s*\d+\([^()]+\)/.test(text),
  run(text) {
    let written = 0;
    return mapLines(text, (line) => {
      const expanded = expand(line, written);
      written += expanded.length;
      return expanded;
    });
  },
});

/** `written` is the length of the lines before, which counts towards the limit on results. */
function expand(line: string, written: number): string {
  const open: OpenPiece[] = [];
  let result = '';
  let done = 0;
  for (const { 0: token, index } of line.matchAll(TOKEN)) {
    const piece = open.at(-1);
    if (/^\d/.test(token)) {
      const before = result + line.slice(done, index);
      open.push({ count: Number(token.slice(0, -1)), start: index, before, plainBrackets: 0 });
      result = '';
      done = index + token.length;
    } else if (!piece) {
      continue;
    } else if (token.startsWith('\\')) {
      result += line.slice(done, index);
      done = index + 1;
    } else if (token === '(' || piece.plainBrackets > 0) {
      piece.plainBrackets += token === '(' ? 1 : -1;
    } else {
      const unit = result + line.slice(done, index);
      const count = unit === '' ? 0 : piece.count;
      checkResultLength(written + piece.before.length + unit.length * count);
      result = piece.before + unit.repeat(count);
      done = index + 1;
      open.pop();
    }
  }
  // From a piece that is never closed, the line stays as typed.
  const unclosed = open[0];
  return unclosed ? unclosed.before + line.slice(unclosed.start) : result + line.slice(done);
}
