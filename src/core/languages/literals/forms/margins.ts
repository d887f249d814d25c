// How block literals tell the indentation that is not part of their value.

export const REST_OF_LINE = /^[ \t]*\r?\n/;

/** The indentation of the closer's line. */
export function closerMargin(content: string): string {
  const lastLine = content.slice(content.lastIndexOf('\n') + 1);
  return /[^ \t]/.test(lastLine) ? '' : lastLine;
}

/** The least indentation among the lines that match `lines`, whose first group is that. */
export function leastMargin(content: string, lines: RegExp): string {
  let least: string | undefined;
  for (const [, margin = ''] of content.matchAll(lines)) {
    if (least === undefined || margin.length < least.length) least = margin;
  }
  return least ?? '';
}

/** The least indentation among the lines that have text. */
export function leastIndentation(content: string): string {
  return leastMargin(content, /\n([ \t]*)[^ \t\r\n]/g);
}
