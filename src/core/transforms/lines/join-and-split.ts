import { keepingFinalBreak } from '../../text/final-break';
import { type LineBreak, splitLines } from '../../text/lines';
import { TransformError } from '../../text/transform-error';
import { defineTransform } from '../declaration';
import { flag, nonEmptyString, required, string, withDefault } from '../../options/option';
import { joinWithinLimit } from '../../text/within-limit';

export const joinLines = defineTransform({
  id: 'joinLines',
  title: 'Join Lines',
  description: 'Joins lines into one, with a separator between them.',
  synonyms: ['merge', 'implode', 'comma-separated list', 'one line', 'remove line breaks'],
  scope: 'paragraph',
  options: {
    separator: withDefault(string('What goes between the lines.'), ' '),
    escape: flag('Put a backslash before separators and backslashes in the lines.'),
  },
  example: { input: 'red\ngreen\nblue', options: { separator: ', ' }, output: 'red, green, blue' },
  run(text, { separator: given, escape }, { lineBreak }) {
    const separator = readSeparator(given, escape, lineBreak);
    return keepingFinalBreak(text, (body) => {
      const lines = splitLines(body).map((line) => (escape ? protect(line, separator) : line));
      return joinWithinLimit(lines, separator);
    });
  },
});

export const splitToLines = defineTransform({
  id: 'splitToLines',
  title: 'Split to Lines',
  description: 'Starts a new line at each separator.',
  synonyms: ['explode', 'one per line', 'delimiter', 'comma-separated list'],
  scope: 'line',
  options: {
    separator: required(nonEmptyString('The text to split at.')),
    escape: flag('A backslash protects a separator or a backslash, and is removed.'),
    keep: flag('Leave each separator at the end of its piece.'),
  },
  example: { input: 'red, green, blue', options: { separator: ', ' }, output: 'red\ngreen\nblue' },
  run(text, { separator: given, escape, keep }, { lineBreak }) {
    const separator = readSeparator(given, escape, lineBreak);
    const pieces = escape ? splitProtected(text, separator) : text.split(separator);
    return keep
      ? joinWithinLimit(startLines(pieces, lineBreak), separator)
      : joinWithinLimit(pieces, lineBreak);
  },
});

/** A "\n" in the separator stands for the text's own line break. */
function readSeparator(separator: string, escape: boolean, lineBreak: LineBreak): string {
  if (escape && (separator === '' || separator.includes('\\'))) {
    throw new TransformError('With "escape", the separator must not be empty or hold a backslash.');
  }
  return separator.replace(/(?<!\r)\n/g, lineBreak);
}

/** A kept separator that ends a line already gets no empty line after it. */
function* startLines(pieces: string[], lineBreak: LineBreak): Generator<string> {
  for (const [index, piece] of pieces.entries()) {
    const followsLineEnd = /^[\r\n]/.test(piece) || (piece === '' && index === pieces.length - 1);
    yield index === 0 || followsLineEnd ? piece : lineBreak + piece;
  }
}

/** Also protects what would form a separator with the one that follows, as "a|" does with "||". */
function protect(line: string, separator: string): string {
  const followed = line + separator;
  const pieces: string[] = [];
  let done = 0;
  for (let i = 0; i < line.length; i++) {
    if (line[i] !== '\\' && !followed.startsWith(separator, i)) continue;
    pieces.push(line.slice(done, i));
    done = i;
  }
  pieces.push(line.slice(done));
  return pieces.join('\\');
}

/** A backslash before anything else, as in a Windows path, stays. */
function splitProtected(text: string, separator: string): string[] {
  const pieces: string[] = [];
  let parts: string[] = [];
  let done = 0;
  for (let i = 0; i < text.length;) {
    if (text[i] === '\\' && (text[i + 1] === '\\' || text[i + 1] === separator[0])) {
      parts.push(text.slice(done, i));
      done = i + 1;
      i += 2;
    } else if (text.startsWith(separator, i)) {
      pieces.push(parts.join('') + text.slice(done, i));
      parts = [];
      done = i += separator.length;
    } else i++;
  }
  pieces.push(parts.join('') + text.slice(done));
  return pieces;
}
