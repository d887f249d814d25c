/** Both count from 1, and columns count UTF-16 units, as in the Problems panel. */
interface Location {
  line: number;
  column: number;
}

/** The offsets must be asked for in order. */
export function locator(text: string): (offset: number) => Location {
  const lineBreaks = text.matchAll(/\r\n?|\n/g);
  let next = lineBreaks.next().value;
  let line = 1;
  let lineStart = 0;
  return (offset) => {
    for (; next && next.index + next[0].length <= offset; next = lineBreaks.next().value) {
      line++;
      lineStart = next.index + next[0].length;
    }
    return { line, column: offset - lineStart + 1 };
  };
}
