import { splitLines } from '../text/lines';
import { TransformError } from '../transform-error';
import { defineTransform } from '../transforms/declaration';
import { flag, nonEmptyString, required, string, withDefault } from '../transforms/options';
import { checkResultLength } from '../transforms/result-size';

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
  run(text, { separator, escape }) {
    if (escape) checkEscapable(separator);
    const [body, finalBreak] = cutFinalBreak(text);
    const lines = splitLines(body).map((line) => (escape ? protect(line, separator) : line));
    checkResultLength(
      lines.reduce((sum, line) => sum + separator.length + line.length, -separator.length),
    );
    return lines.join(separator) + finalBreak;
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
  run(text, { separator, escape, keep }, { lineBreak }) {
    if (escape) checkEscapable(separator);
    const pieces = escape ? splitProtected(text, separator) : text.split(separator);
    return pieces.join(keep ? separator + lineBreak : lineBreak);
  },
});

/** The break that ends a selection of whole lines starts no further line. */
function cutFinalBreak(text: string): [body: string, finalBreak: string] {
  const finalBreak = /(?:\r\n|\r|\n)?$/.exec(text.slice(-2))![0];
  return [text.slice(0, text.length - finalBreak.length), finalBreak];
}

function checkEscapable(separator: string): void {
  if (separator === '' || separator.includes('\\')) {
    throw new TransformError('With "escape", the separator must not be empty or hold a backslash.');
  }
}

/** Also protects what would form a separator with the one that follows, as "a|" does with "||". */
function protect(line: string, separator: string): string {
  const followed = line + separator;
  let result = '';
  let done = 0;
  for (let i = 0; i < line.length; i++) {
    if (line[i] !== '\\' && !followed.startsWith(separator, i)) continue;
    result += `${line.slice(done, i)}\\`;
    done = i;
  }
  return result + line.slice(done);
}

/** A backslash before anything else, as in a Windows path, stays. */
function splitProtected(text: string, separator: string): string[] {
  const pieces: string[] = [];
  let piece = '';
  let done = 0;
  for (let i = 0; i < text.length;) {
    if (text[i] === '\\' && (text[i + 1] === '\\' || text[i + 1] === separator[0])) {
      piece += text.slice(done, i);
      done = i + 1;
      i += 2;
    } else if (text.startsWith(separator, i)) {
      pieces.push(piece + text.slice(done, i));
      piece = '';
      done = i += separator.length;
    } else i++;
  }
  pieces.push(piece + text.slice(done));
  return pieces;
}
