import { countGraphemes, graphemes } from '../../text/graphemes';
import { mapTrimmedLines } from '../../text/lines';
import { TransformError } from '../../text/transform-error';
import { defineTransform } from '../declaration';
import { flag } from '../../options/option';
import { withinLimit } from '../../text/within-limit';

/** The search takes quadratic time in the length of a line. */
const MAX_LINE_LENGTH = 5000;

/** A cost is the spelling's length times this, plus its units' lengths, which so settle a tie. */
const PER_CHARACTER = MAX_LINE_LENGTH + 1;

/** The first piece of the best spelling of the rest of a line. */
interface Piece {
  count: number;
  unitLength: number;
}

export const groupRepeats = defineTransform({
  id: 'groupRepeats',
  title: 'Group Repeats',
  description:
    'Writes each line, of up to 5,000 characters, in the shortest way as count(unit) pieces.',
  synonyms: ['run-length encode', 'RLE', 'compress', 'repeated pattern'],
  scope: 'line',
  options: { brackets: flag('Put each unit in brackets, so that it can be expanded again.', true) },
  example: { input: 'XYXYXYZZZZZ', output: '3(XY)5(Z)' },
  run(text, { brackets }) {
    // Every line is checked before the slow work starts on any.
    mapTrimmedLines(text, checkLength);
    return mapTrimmedLines(
      text,
      withinLimit((line) => spellShortest(graphemes(line), brackets)),
    );
  },
});

function checkLength(line: string): string {
  if (line.length <= MAX_LINE_LENGTH || countGraphemes(line) <= MAX_LINE_LENGTH) return line;
  throw new TransformError('A line is longer than the limit of 5,000 characters.', 0);
}

function spellShortest(characters: string[], brackets: boolean): string {
  const written = brackets ? characters.map(escaped) : characters;
  const widths = written.map((each, index) => 1 + each.length - characters[index]!.length);
  const best = findBestPieces(numbered(characters), widths, brackets ? 2 : 0);
  const pieces: string[] = [];
  for (let start = 0; start < characters.length;) {
    const { count, unitLength } = best[start]!;
    const unit = written.slice(start, start + unitLength).join('');
    pieces.push(brackets ? `${count}(${unit})` : `${count}${unit}`);
    start += count * unitLength;
  }
  return pieces.join('');
}

function escaped(character: string): string {
  return character.replace(/[()\\]/g, '\\$&');
}

/** Equal characters get equal numbers, which are quicker to compare. */
function numbered(characters: string[]): number[] {
  const numbers = new Map(characters.map((character, index) => [character, index]));
  return characters.map((character) => numbers.get(character)!);
}

/** Works from the end of the line: at each place, tries every unit with every count that fits. */
function findBestPieces(line: number[], widths: number[], bracketsWidth: number): Piece[] {
  const best = new Array<Piece>(line.length);
  const costFrom = new Int32Array(line.length + 1);
  // For each unit length: how far the text from here on equals the text one unit later.
  const matching = new Int32Array(line.length + 1);
  for (let start = line.length - 1; start >= 0; start--) {
    let bestCost = Infinity;
    let unitCost = bracketsWidth * PER_CHARACTER;
    let furthestRepeat = 0;
    for (let unitLength = 1; start + unitLength <= line.length; unitLength++) {
      const end = start + unitLength;
      unitCost += widths[end - 1]! * PER_CHARACTER + 1;
      matching[unitLength] =
        end < line.length && line[start] === line[end] ? matching[unitLength]! + 1 : 0;
      const reach = unitLength + matching[unitLength]!;
      // A unit that repeats no further than a shorter one is that one several times, and no better.
      let maxCount = 1;
      if (reach >= 2 * unitLength && reach > furthestRepeat) {
        maxCount = Math.floor(reach / unitLength);
        furthestRepeat = reach;
      }
      for (let count = maxCount; count >= 1; count--) {
        const cost =
          digitsOf(count) * PER_CHARACTER + unitCost + costFrom[start + count * unitLength]!;
        if (cost >= bestCost) continue;
        bestCost = cost;
        best[start] = { count, unitLength };
      }
    }
    costFrom[start] = bestCost;
  }
  return best;
}

function digitsOf(count: number): number {
  return count < 10 ? 1 : count < 100 ? 2 : count < 1000 ? 3 : 4;
}
