import { applyEdits, type Edit, type Span } from './edits';

/** Edits that do the work of `first`, which gave `between`, and then of `second`. */
export function composeEdits(
  first: readonly Edit[],
  between: string,
  second: readonly Edit[],
): Edit[] {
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
