// Undoes one wrong decoding after another, and keeps track of where each repair began.
import { applyEdits, type Edit } from '../../text/edits';
import type { Mistake, Reading } from './reading';
import { type Verdict, verdictsOn } from './weigh';

/** Each round undoes one reading. A line may have several side by side, and layers of each. */
const MOST_ROUNDS = 8;
/** A repair with this many bits to spare, and this far ahead of any other, may be applied unseen. */
const CERTAIN_MARGIN = 1.5;

export interface Repair extends Edit {
  /** The last mistake first. */
  layers: Mistake[];
  certain: boolean;
  /** The garbled characters are written as escapes. */
  isEscaped?: boolean;
}

export interface Search {
  /** A verdict that spares the search. */
  shortcut?(text: string): Verdict | undefined;
  readingsFor(text: string): Reading[];
  /** The bits in favour of each of them. */
  favour: number;
}

/** The repairs of a line, in order, and what they make of it. `familiar` readings were seen nearby. */
export function peelLayers(
  line: string,
  { shortcut, readingsFor, favour }: Search,
  familiar: Reading[],
): { repairs: Repair[]; repaired: string } {
  let repairs: Repair[] = [];
  let text = line;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const plain = shortcut?.(text);
    const verdicts = plain ? [plain] : verdictsOn(text, readingsFor(text), favour, familiar);
    if (verdicts.length === 0) break;
    const { reading, accepted } = verdicts[0]!;
    const repaired = applyEdits(text, accepted);
    const isSure = isClear(verdicts, text, repaired);
    const layers = [reading];
    const found = accepted.map(({ start, end, text, isExact }) => {
      return { start, end, text, layers, certain: isSure && isExact };
    });
    repairs = repairs.length === 0 ? found : compose(repairs, found, text);
    text = repaired;
    familiar = [...familiar, reading];
  }
  if (!text.includes('\ufeff')) return { repairs, repaired: text };
  // A byte-order mark that was garbled has no job left.
  for (const repair of repairs) repair.text = repair.text.replaceAll('\ufeff', '');
  return { repairs, repaired: applyEdits(line, repairs) };
}

function isClear(verdicts: Verdict[], text: string, repaired: string): boolean {
  const most = verdicts[0]!.margin;
  const isRival = ({ margin, accepted }: Verdict, i: number): boolean =>
    i > 0 && most - margin < CERTAIN_MARGIN && applyEdits(text, accepted) !== repaired;
  return most >= CERTAIN_MARGIN && !verdicts.some(isRival);
}

/** The repairs of the original that have the effect of `earlier` and then `later`, which edits `text`. */
export function compose(earlier: Repair[], later: Repair[], text: string): Repair[] {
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
    let layers: Mistake[] = [];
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
