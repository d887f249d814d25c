// Undoes one wrong decoding after another, and keeps track of where each repair began.
import { applyEdits, type Edit } from '../../text/edits';
import type { Reading } from './reading';
import { type Verdict, verdictsOn } from './weigh';

/** Each round undoes one reading. A line may have several side by side, and layers of each. */
const MOST_ROUNDS = 8;
/** A repair with this many bits to spare, and this far ahead of any other, may be applied unseen. */
const CERTAIN_MARGIN = 1.5;
/** The bits in favour of a mistake that the text is known to have suffered. */
const FAMILIARITY = 3;
/** A longer line is judged in pieces, lest faint coincidences add up to evidence. */
const PIECE_LENGTH = 1000;
/** No sequence, whole or damaged, lies across the end of this. */
const PIECE_END = /[\0-\x7f]{3}[^\w\x80-\uffff]|[\0-\x7f]{12}|[\0-\x7f] (?=[^\0-\x7f])/g;
const NON_ASCII = /[^\0-\x7f]/;

export interface Repair extends Edit {
  /** The last mistake first. */
  layers: Reading[];
  certain: boolean;
}

export interface Search {
  readingsFor(text: string): Reading[];
  /** The bits in favour of each of them. */
  favour: number;
}

/** The repairs of a line, in order. `familiar` readings were seen nearby. */
export function peelLayers(line: string, search: Search, familiar: Reading[] = []): Repair[] {
  if (line.length <= PIECE_LENGTH) return peelPiece(line, search, familiar);
  const repairs: Repair[] = [];
  for (let start = 0, end; start < line.length; start = end) {
    PIECE_END.lastIndex = start + PIECE_LENGTH;
    end = PIECE_END.test(line) ? PIECE_END.lastIndex : line.length;
    const found = peelPiece(line.slice(start, end), search, familiar);
    for (const repair of found)
      repairs.push({ ...repair, start: start + repair.start, end: start + repair.end });
    familiar = found.at(-1)?.layers ?? familiar;
  }
  return repairs;
}

function peelPiece(piece: string, { readingsFor, favour }: Search, familiar: Reading[]): Repair[] {
  let repairs: Repair[] = [];
  const favourOf = (reading: Reading): number =>
    favour + (familiar.includes(reading) ? FAMILIARITY : 0);
  for (let text = piece, round = 0; round < MOST_ROUNDS && NON_ASCII.test(text); round++) {
    const [best, ...rivals] = verdictsOn(text, readingsFor(text), favourOf);
    if (!best) break;
    const repaired = applyEdits(text, best.accepted);
    const isRival = ({ margin, accepted }: Verdict): boolean =>
      best.margin - margin < CERTAIN_MARGIN && applyEdits(text, accepted) !== repaired;
    const isClear = best.margin >= CERTAIN_MARGIN && !rivals.some(isRival);
    const layers = [best.reading];
    const found = best.accepted.map(({ start, end, text, isExact }) => {
      return { start, end, text, layers, certain: isClear && isExact };
    });
    repairs = repairs.length === 0 ? found : compose(repairs, found, text);
    text = repaired;
    familiar = [...familiar, best.reading];
  }
  // A byte-order mark that was garbled has no job left.
  for (const repair of repairs) repair.text = repair.text.replaceAll('\ufeff', '');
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
