// Takes a line apart into what can be judged, and puts the repairs back in their places.
import { UTF_8 } from '../code-pages';
import { undisguised } from './disguises';
import type { Repair } from './layers';
import { endOfPiece, LONGEST_PIECE, piecesOf } from './pieces';

/** Judges a piece of a line. `previous` is the last repair of the pieces before it. */
export type Judge = (piece: string, previous: Repair | undefined) => Repair[];

/** The repairs of a line, in order. */
export function mend(line: string, judge: Judge): Repair[] {
  const plain = undisguised(line);
  // Beside escapes, a quote is syntax rather than a curly one that was straightened.
  const sparesQuotes = ({ start, end }: Repair): boolean =>
    !/["']/.test(plain!.text.slice(start, end));
  const repairs = plain ? inPieces(plain.text, judge).filter(sparesQuotes) : [];
  // An escape that its author meant may stand in the way of the garbled text around it.
  if (repairs.every(isMereLead)) return inPieces(line, judge);
  return repairs.map((repair) => plain!.disguise(repair));
}

/** A letter that may have lost the rest of its sequence. In disguise too, it is just a letter. */
const isMereLead = ({ start, end, layers }: Repair): boolean =>
  end - start === 1 && layers[0]!.actual === UTF_8;

/** What is heard of a line when it speaks for another. */
export function openingOf(line: string): string {
  const start = line.slice(0, 2 * LONGEST_PIECE);
  const text = undisguised(start)?.text ?? start;
  return text.slice(0, endOfPiece(text, 0));
}

function inPieces(line: string, judge: Judge): Repair[] {
  if (endOfPiece(line, 0) === line.length) return judge(line, undefined);
  const repairs: Repair[] = [];
  let offset = 0;
  for (const piece of piecesOf(line)) {
    for (const { start, end, text, layers, certain } of judge(piece, repairs.at(-1)))
      repairs.push({ start: offset + start, end: offset + end, text, layers, certain });
    offset += piece.length;
  }
  return repairs;
}
