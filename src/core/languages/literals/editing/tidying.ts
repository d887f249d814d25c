// An editor may tidy a file as it saves it. In a value, the white space that it changes is data.
import { applyEdits, type Edit, lastStartingBy } from '../../../text/edits';
import { align } from './align';

/** VS Code's settings of these names. */
export interface Tidying {
  trimTrailingWhitespace: boolean;
  insertFinalNewline: boolean;
  trimFinalNewlines: boolean;
}

/** The edits that give a tidied text back the white space that it had when it was last saved. */
export function untidy(saved: string, tidied: string, tidying: Tidying): Edit[] {
  const [hadBreaks, hasBreaks] = [finalBreaks(saved), finalBreaks(tidied)];
  let end = tidied.length;
  let ending = '';
  if (tidying.insertFinalNewline && hadBreaks === 0 && hasBreaks === 1) end--;
  if (tidying.trimFinalNewlines && hadBreaks > 1 && hasBreaks === 1)
    ending = '\n'.repeat(hadBreaks - 1);
  const spaces = tidying.trimTrailingWhitespace
    ? trailingSpaces(saved, tidied.slice(0, end) + ending)
    : [];
  const last =
    end < tidied.length || ending ? [{ start: end, end: tidied.length, text: ending }] : [];
  return [...spaces.filter(({ start }) => start <= end), ...last];
}

function finalBreaks(text: string): number {
  let count = 0;
  while (text.at(-1 - count) === '\n') count++;
  return count;
}

/** For the lines whose ends were not edited. */
function trailingSpaces(saved: string, tidied: string): Edit[] {
  const runs = Array.from(saved.matchAll(/(?<![ \t])[ \t]+(?![^\n])/g), ({ 0: run, index }) => ({
    start: index,
    end: index + run.length,
    text: '',
  }));
  // With a line break at either end, the first and the last line are like the others.
  const matches = align(`\n${applyEdits(saved, runs)}\n`, `\n${tidied}\n`);
  let removed = 0;
  return runs.flatMap(({ start, end }) => {
    const before = start - removed;
    removed += end - start;
    const match = matches[lastStartingBy(matches, before)];
    if (!match || before + 2 > match.end) return [];
    return [
      { start: before + match.shift, end: before + match.shift, text: saved.slice(start, end) },
    ];
  });
}
