// Undoes one wrong decoding after another, and keeps track of where each repair began.
import { applyEdits, type Edit } from '../../text/edits';
import type { Reading } from './reading';
import type { Verdict } from './weigh';

/** Each round undoes one reading. A line may have several side by side, and layers of each. */
const MOST_ROUNDS = 8;
/** A repair with this many bits to spare may be applied unseen. */
const CERTAIN_MARGIN = 1.5;

export interface Repair extends Edit {
  /** The last mistake first. */
  layers: Reading[];
  certain: boolean;
}

/** `judge` gives the best reading of a text, or none; it is told the readings undone so far. */
export function peelLayers(
  line: string,
  judge: (text: string, undone: Reading[]) => Verdict | undefined,
): Repair[] {
  let repairs: Repair[] = [];
  const undone: Reading[] = [];
  for (let text = line; undone.length < MOST_ROUNDS;) {
    const verdict = judge(text, undone);
    if (!verdict) break;
    const { reading, accepted, margin } = verdict;
    const layers = [reading];
    const found = accepted.map(({ start, end, text, hasLostBytes }) => {
      return { start, end, text, layers, certain: margin >= CERTAIN_MARGIN && !hasLostBytes };
    });
    repairs = repairs.length === 0 ? found : compose(repairs, found, text);
    text = applyEdits(text, found);
    undone.push(reading);
  }
  return repairs;
}

/** The repairs of the original that have the effect of `earlier` and then `later`, which edits `text`. */
function compose(earlier: Repair[], later: Repair[], text: string): Repair[] {
  const composed: Repair[] = [];
  let [i, j] = [0, 0];
  /** What the earlier repairs so far have added to offsets. */
  let shift = 0;
  const nextEarlierStart = (): number => (earlier[i]?.start ?? Infinity) + shift;
  const nextLaterStart = (): number => later[j]?.start ?? Infinity;
  while (i < earlier.length || j < later.length) {
    const from = Math.min(nextEarlierStart(), nextLaterStart());
    const start = from - shift;
    const inner: Edit[] = [];
    let layers: Reading[] = [];
    let certain = true;
    let to = from;
    do {
      const isEarlier = nextEarlierStart() <= nextLaterStart();
      const repair = isEarlier ? earlier[i++]! : later[j++]!;
      certain &&= repair.certain;
      if (isEarlier) {
        shift += repair.text.length - (repair.end - repair.start);
        to = Math.max(to, repair.end + shift);
        if (repair.layers.length > layers.length) layers = repair.layers;
      } else {
        to = Math.max(to, repair.end);
        inner.push({ start: repair.start - from, end: repair.end - from, text: repair.text });
      }
    } while (Math.min(nextEarlierStart(), nextLaterStart()) < to);
    if (inner.length > 0) layers = [...layers, ...later[0]!.layers];
    const repaired = applyEdits(text.slice(from, to), inner);
    composed.push({ start, end: to - shift, text: repaired, layers, certain });
  }
  return composed;
}
