// A long line is judged in pieces, lest faint coincidences add up to evidence, and to bound memory.
const USUAL_LENGTH = 1000;
export const LONGEST_PIECE = 50_000;
/** No sequence, whole or damaged, lies across the end of this. */
const SAFE_CUT = /[\0-\x7f]{3}(?=[\0-\x7f])|[!-~] /;
const NON_ASCII = /[^\0-\x7f]/;

export function piecesOf(line: string): string[] {
  const pieces: string[] = [];
  for (let start = 0; start < line.length; start += pieces.at(-1)!.length)
    pieces.push(line.slice(start, endOfPiece(line, start)));
  return pieces;
}

export function endOfPiece(line: string, start: number): number {
  if (line.length - start <= USUAL_LENGTH) return line.length;
  const longest = line.slice(start, start + LONGEST_PIECE);
  const cut = SAFE_CUT.exec(longest.slice(USUAL_LENGTH));
  if (cut) return start + USUAL_LENGTH + cut.index + cut[0].length;
  if (start + longest.length === line.length) return line.length;
  // The first character outside ASCII starts a sequence, and so does its last occurrence.
  const last = longest.lastIndexOf(NON_ASCII.exec(longest)![0]);
  return start + (last > LONGEST_PIECE / 2 ? last : LONGEST_PIECE);
}
