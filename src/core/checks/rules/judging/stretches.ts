// The rules take a very long line a stretch at a time, so that a scan can pause within it.

const USUAL_LENGTH = 8000;
/** No word, escape, run or garbled sequence lies across the end of this. */
const SAFE_CUT = /[!-~][ ,]|[、。，]/g;
/** Where there is none for so long, any space will do. */
const FARTHEST_SAFE_CUT = 4000;

export interface Stretch {
  start: number;
  text: string;
}

export const isOneStretch = (line: string): boolean => line.length <= USUAL_LENGTH;

/** They follow each other, and cover the line. */
export function stretchesOf(line: string): Stretch[] {
  const stretches: Stretch[] = [];
  for (let start = 0, end; start < line.length; start = end) {
    end = endOfStretch(line, start + USUAL_LENGTH);
    stretches.push({ start, text: line.slice(start, end) });
  }
  return stretches;
}

function endOfStretch(line: string, from: number): number {
  if (from >= line.length) return line.length;
  SAFE_CUT.lastIndex = 0;
  if (SAFE_CUT.test(line.slice(from, from + FARTHEST_SAFE_CUT))) return from + SAFE_CUT.lastIndex;
  return line.indexOf(' ', from) + 1 || line.length;
}
