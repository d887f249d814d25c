import { TransformError } from './transform-error';
import { unitAt } from './units';

export type LineBreak = '\n' | '\r\n';

export function lineBreakOf(text: string): LineBreak {
  return text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
}

export const isLineBreak = (unit: number): boolean => unit === 0x0a || unit === 0x0d;

export function splitLines(text: string, most?: number): string[] {
  return text.split(/\r\n|\r|\n/, most);
}

export function startOfLine(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !isLineBreak(unitAt(text, start - 1))) start--;
  return start;
}

const NEXT_BREAK = /[\r\n]/g;

export function endOfLine(text: string, offset: number): number {
  NEXT_BREAK.lastIndex = offset;
  return NEXT_BREAK.test(text) ? NEXT_BREAK.lastIndex - 1 : text.length;
}

/** Where the next line starts, if one ends at `offset`. */
export function afterBreak(text: string, offset: number): number {
  return offset + (text[offset] === '\r' && text[offset + 1] === '\n' ? 2 : 1);
}

/** Changes each line that is not empty, and keeps the line breaks. */
export function mapLines(text: string, change: (line: string) => string): string {
  return text.replace(/[^\r\n]+/g, (line, start: number) => withOffset(start, () => change(line)));
}

/** As `mapLines`, and keeps each line's indentation and trailing space too. */
export function mapTrimmedLines(text: string, change: (content: string) => string): string {
  return mapLines(text, (line) => {
    const content = line.trim();
    if (content === '') return line;
    const start = line.length - line.trimStart().length;
    const changed = withOffset(start, () => change(content));
    return line.slice(0, start) + changed + line.slice(start + content.length);
  });
}

/** Runs work on a part of a text that begins at `start`, so that a refusal points into the whole. */
export function withOffset<Result>(start: number, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof TransformError && error.offset !== undefined) error.offset += start;
    throw error;
  }
}
