// The lines around a place in a text, cut out only when they are asked for.
import type { Span } from '../../text/edits';
import { afterBreak, endOfLine, startOfLine } from '../../text/lines';
import { NEIGHBOURHOOD } from '../rules/judging/surroundings';

interface CutLine extends Span {
  text: string;
}

/** A line that stays in view stays the same string, which is quick to look up. */
export class LineWindow {
  /** They follow each other in the text. */
  private lines: CutLine[] = [];
  private current: number = 0;

  constructor(private readonly text: string) {}

  /** Moves on to a later line, and gives its text. */
  moveTo(start: number, end: number): string {
    const { lines } = this;
    while (this.current < lines.length && lines[this.current]!.start < start) this.current++;
    if (this.current === lines.length) {
      this.lines = [this.cut(start, end)];
      this.current = 0;
    }
    for (; this.current > NEIGHBOURHOOD; this.current--) lines.shift();
    return this.lines[this.current]!.text;
  }

  lineAt(distance: number): string | undefined {
    const { lines, text } = this;
    for (; this.current + distance < 0; this.current++) {
      const next = lines[0]!.start;
      if (next === 0) return undefined;
      const end = next - (next > 1 && text.startsWith('\r\n', next - 2) ? 2 : 1);
      lines.unshift(this.cut(startOfLine(text, end), end));
    }
    while (this.current + distance >= lines.length) {
      const { end } = lines[lines.length - 1]!;
      if (end === text.length) return undefined;
      const start = afterBreak(text, end);
      lines.push(this.cut(start, endOfLine(text, start)));
    }
    return lines[this.current + distance]!.text;
  }

  private cut(start: number, end: number): CutLine {
    return { start, end, text: this.text.slice(start, end) };
  }
}
