// Regroups edits into the ones that an editor applies well. The resulting text is the same.
import { applyEdits, type Edit, type Span } from './edits';

/** Past this many, separate edits cost more than replacing the short stretches between them. */
const MANY_EDITS = 500;
const SHORT_STRETCH = 1000;

export function toHunks(text: string, edits: readonly Edit[]): Edit[] {
  const changes = edits.flatMap((edit) => changedLines(text, edit));
  const bridged = changes.length > MANY_EDITS ? SHORT_STRETCH : 0;
  const hunks: (Span & { edits: Edit[] })[] = [];
  for (const edit of changes) {
    let hunk = hunks.at(-1);
    let start = edit.start;
    while (start > (hunk?.end ?? 0) && followsHighSurrogate(text, start)) start--;
    if (!hunk || start - hunk.end > bridged) hunks.push((hunk = { start, end: start, edits: [] }));
    hunk.edits.push(edit);
    hunk.end = Math.max(hunk.end, edit.end);
    while (followsHighSurrogate(text, hunk.end)) hunk.end++;
  }
  return hunks.map((hunk) => ({
    start: hunk.start,
    end: hunk.end,
    text: applyEdits(text, hunk.edits, hunk),
  }));
}

/** Lines that an edit leaves as they are keep their breakpoints, folds and marks. */
function changedLines(text: string, edit: Edit): Edit[] {
  const before = text.slice(edit.start, edit.end).split('\n');
  const after = edit.text.split('\n');
  if (before.length !== after.length) return [edit];
  const changed: Edit[] = [];
  let start = edit.start;
  before.forEach((line, index) => {
    const fresh = after[index]!;
    const kept = line.endsWith('\r') && fresh.endsWith('\r') ? 1 : 0;
    if (fresh !== line)
      changed.push({
        start,
        end: start + line.length - kept,
        text: fresh.slice(0, fresh.length - kept),
      });
    start += line.length + 1;
  });
  return changed;
}

/** VS Code takes such an offset for the middle of a pair, and would widen the range by itself. */
function followsHighSurrogate(text: string, offset: number): boolean {
  return (text.charCodeAt(offset - 1) & 0xfc00) === 0xd800 && /[^\r\n]/.test(text.charAt(offset));
}
