import { checkResultLength } from './result-size';

const PIECES_PER_CHUNK = 8192;

/**
 * As `text.replace` with a global pattern, for millions of matches: it never holds them all, and
 * refuses as soon as the result is too long.
 */
export function replaceEach(
  text: string,
  pattern: RegExp,
  change: (match: string, offset: number) => string,
): string {
  let result = '';
  let pieces: string[] = [];
  let done = 0;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    pieces.push(text.slice(done, match.index), change(match[0], match.index));
    done = pattern.lastIndex;
    if (pieces.length < PIECES_PER_CHUNK) continue;
    result += pieces.join('');
    pieces = [];
    checkResultLength(result.length);
  }
  return result + pieces.join('') + text.slice(done);
}
