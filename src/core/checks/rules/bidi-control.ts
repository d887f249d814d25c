import { characterProblems } from './judging/character-problems';
import { hasRightToLeftLetter } from './judging/invisible-jobs';
import type { Line } from './judging/line';
import { isSafeToRemove } from './judging/safe-removal';
import type { Rule } from './rule';

const DIRECTION_CONTROL = /[\u202a-\u202e\u2066-\u2069]/g;
const ISOLATE_STARTS = '\u2066\u2067\u2068';
const POP_FORMATTING = '\u202c';
const POP_ISOLATE = '\u2069';

export const bidiControl: Rule = {
  name: 'bidi-control',
  explanation:
    'Direction controls change the order in which a line is shown, so that code can read differently to you and to the compiler.',
  severity: 'error',
  suspects: DIRECTION_CONTROL,
  *find(line) {
    if (hasRightToLeftLetter(line)) {
      const isUnbalanced = line.once(markUnbalanced);
      const remark = ' is unbalanced, and can reorder the rest of the line.';
      for (const run of line.runsOf(DIRECTION_CONTROL, (offset) => isUnbalanced[offset] === 1)) {
        yield* characterProblems(line, run, { remark, replacement: '' });
      }
    } else {
      const remark = ' can reorder a line that has no right-to-left letter.';
      for (const run of line.runsOf(DIRECTION_CONTROL)) {
        const safe = isSafeToRemove(line, run);
        yield* characterProblems(line, run, { remark, replacement: '', safe });
      }
    }
  },
};

/** Pairs the controls as the bidirectional algorithm does, and marks the offsets of the rest. */
function markUnbalanced({ text }: Line): Uint8Array {
  const marks = new Uint8Array(text.length);
  const open: number[] = [];
  /** How many controls were open when each open isolate began. */
  const isolates: number[] = [];
  for (const { 0: control, index } of text.matchAll(DIRECTION_CONTROL)) {
    if (control === POP_ISOLATE) {
      // The end of an isolate also ends what was left open inside it.
      if (isolates.length > 0) open.length = isolates.pop()!;
      else marks[index] = 1;
    } else if (control === POP_FORMATTING) {
      if (open.length > (isolates.at(-1) ?? -1) + 1) open.pop();
      else marks[index] = 1;
    } else {
      if (ISOLATE_STARTS.includes(control)) isolates.push(open.length);
      open.push(index);
    }
  }
  for (const index of open) marks[index] = 1;
  return marks;
}
