/** A stretch of a text, in UTF-16 units. */
export interface Span {
  start: number;
  end: number;
}

export interface Edit extends Span {
  text: string;
}

/** The edits must be in order and must not overlap. With `within`, gives only that part. */
export function applyEdits(
  text: string,
  edits: Iterable<Edit>,
  within: Span = { start: 0, end: text.length },
): string {
  if (Array.isArray(edits) && edits.length <= FEW) return applyFew(text, edits, within);
  const pieces: string[] = [];
  let done = within.start;
  for (const edit of edits) {
    pieces.push(text.slice(done, edit.start), edit.text);
    done = edit.end;
  }
  return pieces.join('') + text.slice(done, within.end);
}

/** Up to here, adding strings is quicker than joining them, and takes little more memory. */
const FEW = 16;

function applyFew(text: string, edits: readonly Edit[], { start: done, end }: Span): string {
  let result = '';
  for (const edit of edits) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done, end);
}

/** Tells where an offset lands after the edits. One at the end of an edit stays at its end. */
export function offsetMover(edits: readonly Edit[]): (offset: number) => number {
  let growth = 0;
  const newEnds = edits.map(
    ({ start, end, text }) => end + (growth += text.length - (end - start)),
  );
  return (offset) => {
    const index = lastStartingBy(edits, offset);
    const edit = edits[index];
    if (!edit) return offset;
    const newEnd = newEnds[index]!;
    if (offset >= edit.end) return newEnd + offset - edit.end;
    return Math.min(newEnd, newEnd - edit.text.length + offset - edit.start);
  };
}

/** The index of the last of the ordered spans that starts at or before the offset, or -1. */
export function lastStartingBy(spans: readonly Span[], offset: number): number {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (spans[middle]!.start <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
