// What `fix` does, as edits that an editor can apply, and for a part of the findings.
import { canEncode, findEncoding } from '../text/code-pages';
import { applyEdits, type Edit, offsetMover, type Span } from '../text/edits';
import type { Finding, ScanOptions } from './finding';
import { MOST_ROUNDS, scan } from './scan';

/** Which findings a bulk fix is about. By default, all. */
export interface Reach {
  rule?: string;
  /** In order, and disjoint. */
  spans?: readonly Span[];
}

export interface BulkFix {
  edits: Edit[];
  fixed: number;
  /** The findings within reach that remain after the edits. */
  left: number;
}

export function editOf({ start, end, replacement = '' }: Finding): Edit {
  return { start, end, text: replacement };
}

/** The safe replacements, and those that they expose. */
export function planBulkFix(original: string, options: ScanOptions, reach: Reach = {}): BulkFix {
  let [text, spans] = [original, reach.spans];
  let edits: Edit[] = [];
  let fixed = 0;
  const encoding = findEncoding(options.encoding ?? 'utf8')!;
  // Saving would turn such a repair into question marks, while the garbled text loses nothing.
  const canBeSaved = (edit: Edit): boolean => canEncode(edit.text, encoding);
  for (let round = 0; ; round++) {
    const findings = within(spans, scan(text, options)).filter(
      ({ rule }) => rule === (reach.rule ?? rule),
    );
    const next = findings
      .filter(({ safe }) => safe)
      .map(editOf)
      .filter(canBeSaved);
    if (next.length === 0 || round === MOST_ROUNDS) return { edits, fixed, left: findings.length };
    edits = round === 0 ? next : composed(edits, text, next);
    fixed += next.length;
    text = applyEdits(text, next);
    const move = offsetMover(next);
    spans = spans?.map(({ start, end }) => ({ start: move(start), end: move(end) }));
  }
}

function within(spans: readonly Span[] | undefined, findings: Finding[]): Finding[] {
  if (!spans) return findings;
  let next = 0;
  return findings.filter(({ start, end }) => {
    while (next < spans.length && spans[next]!.end < end) next++;
    return next < spans.length && spans[next]!.start <= start;
  });
}

/** Edits that do the work of `first`, which gave `between`, and then of `second`. */
function composed(first: readonly Edit[], between: string, second: readonly Edit[]): Edit[] {
  let growth = 0;
  const pieces: (Span & { growth: number; edit?: Edit })[] = [
    ...first.map(({ start, end, text }) => {
      const own = text.length - (end - start);
      growth += own;
      return { start: end + growth - text.length, end: end + growth, growth: own };
    }),
    ...second.map((edit) => ({ start: edit.start, end: edit.end, growth: 0, edit })),
  ].sort((one, other) => one.start - other.start);

  const edits: Edit[] = [];
  let grown = 0;
  for (let index = 0; index < pieces.length;) {
    const touching = { start: pieces[index]!.start, end: pieces[index]!.end };
    const start = touching.start - grown;
    const later: Edit[] = [];
    for (let piece; (piece = pieces[index]) && piece.start <= touching.end; index++) {
      touching.end = Math.max(touching.end, piece.end);
      grown += piece.growth;
      if (piece.edit) later.push(piece.edit);
    }
    edits.push({ start, end: touching.end - grown, text: applyEdits(between, later, touching) });
  }
  return edits;
}
