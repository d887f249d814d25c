// What the line tools share: they see lines, and the breaks between them stay as they were.
import { keepingFinalBreak } from '../../text/final-break';
import { splitLines } from '../../text/lines';

export function hasSeveralLines(text: string): boolean {
  return /[\r\n]/.test(text.trim());
}

export function isBlank(line: string): boolean {
  return !/\S/.test(line);
}

/** `change` may give fewer lines than it got. With none left, the final line break goes too. */
export function rewriteLines(text: string, change: (lines: string[]) => string[]): string {
  let isEmptied = text === '';
  const result = keepingFinalBreak(text, (body) => {
    const breaks = body.includes('\r') ? body.match(/\r\n?|\n/g) : null;
    const lines = change(breaks ? splitLines(body) : body.split('\n'));
    isEmptied ||= lines.length === 0;
    if (!breaks || breaks.every((each) => each === breaks[0]))
      return lines.join(breaks?.[0] ?? '\n');
    return lines.map((line, index) => (index === 0 ? line : breaks[index - 1] + line)).join('');
  });
  return isEmptied ? '' : result;
}

/** Treats selections of one line each as the lines of one text. Any others are not for this. */
export function amongThemselves(
  texts: readonly string[],
  change: (lines: string[]) => string[],
): string[] | undefined {
  const lines = texts.map((text) => text.replace(/\r?\n$/, ''));
  if (lines.some((line) => /[\r\n]/.test(line))) return undefined;
  return change(lines).map((line, index) => line + texts[index]!.slice(lines[index]!.length));
}
