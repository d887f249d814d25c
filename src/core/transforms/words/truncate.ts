import { onFirstUse } from '../../text/on-first-use';
import { countGraphemes, eachGrapheme } from '../../text/graphemes';
import { mapLines } from '../../text/lines';
import { quoted } from '../../text/quoted';
import { findWords, hasUnspacedScript } from '../../text/words';
import { TransformError } from '../../text/transform-error';
import { defineTransform } from '../declaration';
import { integer, string, withDefault } from '../../options/option';
import { withinLimit } from '../../text/within-limit';

const DEFAULT_LENGTH = 80;

const patterns = onFirstUse(() => ({
  notPunctuation: /\P{P}/u,
  opening: /[\p{Ps}\p{Pi}]|$/u,
}));

export const truncate = defineTransform({
  id: 'truncate',
  title: 'Truncate',
  description: 'Shortens each line to a number of characters or words, ending with a whole word.',
  synonyms: ['shorten', 'cut', 'limit length', 'ellipsis', 'excerpt', 'first words'],
  scope: 'line',
  options: {
    length: integer(
      `The most characters in a line, with the ellipsis: ${DEFAULT_LENGTH} unless "words" is given.`,
      1,
    ),
    words: integer('The most words in a line.', 1),
    ellipsis: withDefault(string('What to put at the end of a line that was cut.'), ''),
  },
  example: {
    input: 'the quick brown fox',
    options: { length: 15, ellipsis: '…' },
    output: 'the quick…',
  },
  run(text, { length, words, ellipsis }) {
    const maxLength = length ?? (words === undefined ? DEFAULT_LENGTH : Infinity);
    return mapLines(
      text,
      withinLimit((line) => shorten(line, maxLength, words ?? Infinity, ellipsis)),
    );
  },
});

function shorten(line: string, maxLength: number, maxWords: number, ellipsis: string): string {
  const fitting = firstCharacters(line, maxLength);
  const wanted = Math.min(fitting.length, endOfWords(line, maxWords));
  if (wanted >= line.trimEnd().length) return fitting;

  const room = maxLength - countGraphemes(ellipsis);
  if (room < 0) {
    throw new TransformError(
      `The ellipsis ${quoted(ellipsis)} is longer than the length of ${maxLength}.`,
    );
  }
  const limit = Math.min(wanted, firstCharacters(line, room).length);
  let cut = limit;
  for (const end of wordEnds(line)) {
    if (end > limit) break;
    cut = end;
  }
  return line.slice(0, cut) + ellipsis;
}

function firstCharacters(line: string, count: number): string {
  if (line.length <= count) return line;
  let end = 0;
  let left = count;
  for (const character of eachGrapheme(line)) {
    if (left-- === 0) break;
    end += character.length;
  }
  return line.slice(0, end);
}

/** Where the first `count` words end, or the line's end if it has no more than that. */
function endOfWords(line: string, count: number): number {
  if (count >= line.length) return line.length;
  let lastEnd = 0;
  let left = count;
  for (const end of wordEnds(line)) {
    if (left-- === 0) return lastEnd;
    lastEnd = end;
  }
  return line.length;
}

/**
 * A word keeps the punctuation that touches it, and a dash or the like between spaces is no word.
 * So a line is cut only at a space, unless its script has none.
 */
function* wordEnds(line: string): Generator<number> {
  for (const { 0: chunk, index } of line.matchAll(/\S+/g)) {
    if (hasUnspacedScript(chunk)) for (const end of innerWordEnds(chunk)) yield index + end;
    if (patterns().notPunctuation.test(chunk)) yield index + chunk.length;
  }
}

function* innerWordEnds(chunk: string): Generator<number> {
  let previousEnd = 0;
  for (const { start, end } of findWords(chunk)) {
    if (previousEnd > 0)
      yield previousEnd + chunk.slice(previousEnd, start).search(patterns().opening);
    previousEnd = end;
  }
}
