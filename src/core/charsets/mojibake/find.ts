import { unitAt } from '../../text/units';
import { WINDOWS_1252 } from '../code-pages';
import { LATIN_1_CONTROL } from './controls-reading';
import type { Repair } from './layers';
import { describeReading, type Mistake } from './reading';
import { LATIN_1 } from './suspects';
import { type Neighbours, watch, watchSuspect } from './watch';

const LONGEST_WORD = 30;

/** The repairs of a line that stands alone, in words. They are in order, and never overlap. */
export function findMojibake(line: string): Repair[] {
  return inWords(
    line,
    watch(line, () => []),
  );
}

/** The same, for a line that the caller has sifted. */
export function findInSuspect(line: string, neighbours: Neighbours): Repair[] {
  return inWords(line, watchSuspect(line, neighbours));
}

/** Widens each repair to its word, and joins those of one word or phrase. */
function inWords(line: string, repairs: Repair[]): Repair[] {
  const words: Repair[] = [];
  repairs.forEach((repair, i) => {
    const last = words.at(-1);
    const earliest = Math.max(last?.end ?? 0, repair.start - LONGEST_WORD);
    const latest = Math.min(repairs[i + 1]?.start ?? line.length, repair.end + LONGEST_WORD);
    let { start, end } = repair;
    while (start > earliest && isAsciiLetter(unitAt(line, start - 1))) start--;
    if (!repair.text.endsWith(' ')) while (end < latest && isAsciiLetter(unitAt(line, end))) end++;
    const isAlike = last?.certain === repair.certain && last.layers[0] === repair.layers[0];
    const gap = isAlike ? line.slice(last.end, start) : undefined;
    if (last && (gap === '' || gap === ' ')) {
      last.text += line.slice(last.end, repair.start) + repair.text + line.slice(repair.end, end);
      last.end = end;
      last.isEscaped ||= repair.isEscaped;
      if (repair.layers.length > last.layers.length) last.layers = repair.layers;
    } else {
      const text = line.slice(start, repair.start) + repair.text + line.slice(repair.end, end);
      const { layers, certain, isEscaped } = repair;
      words.push({ start, end, text, layers, certain, isEscaped });
    }
  });
  return words;
}

function isAsciiLetter(unit: number): boolean {
  return (unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x7a;
}

/** What happened, to follow a colon: "UTF-8 read as Windows-1252". */
export function causeOf(layers: Mistake[], garbled: string): string {
  const isLatin1 = LATIN_1_CONTROL.test(garbled);
  const steps = layers.map(({ actual, readAs }) => {
    const wrong = isLatin1 && readAs.id === WINDOWS_1252.id ? LATIN_1 : readAs;
    return describeReading({ actual, readAs: wrong });
  });
  if (steps.length === 1) return steps[0]!;
  if (new Set(steps).size > 1) return steps.reverse().join(', then ');
  return `${steps[0]}, ${steps.length === 2 ? 'twice' : `${steps.length} times`}`;
}
