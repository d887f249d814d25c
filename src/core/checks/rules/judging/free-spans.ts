import type { Span } from '../../../text/edits';
import type { Line } from './line';

const ANY_CHARACTER = /[^]/gu;

/** Leaves out the spans that hold an allowed character, or one that an earlier rule has claimed. */
export function* freeSpans<Found extends Span>(
  line: Line,
  spans: Iterable<Found>,
): Iterable<Found> {
  let isFree: Uint8Array | undefined;
  for (const span of spans) {
    if (!isFree) {
      isFree = new Uint8Array(line.text.length);
      for (const { start, end } of line.runsOf(ANY_CHARACTER)) isFree.fill(1, start, end);
    }
    if (!isFree.subarray(span.start, span.end).includes(0)) yield span;
  }
}
