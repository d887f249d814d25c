import { parsed, required, wrongValue } from '../../options/option';
import { displayWidth } from '../../text/display-width';
import { checkResultLength } from '../../text/result-size';
import { TextBuilder } from '../../text/text-builder';
import { type CommonValues, defineTransform } from '../declaration';
import { findGaps, type Gap } from './column-gaps';
import { amongThemselves, hasSeveralLines, rewriteLines } from './rewrite-lines';

const separator = parsed(
  'What parts the columns, such as = or |. With a space after it, as in ", ", the padding follows it.',
  (text) => {
    if (!/^[^\r\n]{1,100}$/.test(text)) throw wrongValue('1 to 100 characters on one line', text);
    return text;
  },
);

export const alignColumns = defineTransform({
  id: 'alignColumns',
  title: 'Align Columns',
  description: 'Pads lines so that their separators line up, except those inside literals.',
  synonyms: ['line up', 'tabularize', 'table', 'column -t', 'assignments'],
  scope: 'lines',
  options: { separator: required(separator) },
  example: {
    input: 'id = 1\nquery = "a=b"',
    options: { separator: '=' },
    output: 'id    = 1\nquery = "a=b"',
  },
  suits: (text) => hasSeveralLines(text) && /([=|:,\t])[^\n]*\n[^\n]*\1/.test(text),
  run: (text, options) => rewriteLines(text, (lines) => aligned(lines, options)),
  runTogether: (texts, options) => amongThemselves(texts, (lines) => aligned(lines, options)),
});

function aligned(
  lines: string[],
  { separator, language }: CommonValues & { separator: string },
): string[] {
  if (!lines.some((line) => line.includes(separator.trim()))) return lines;
  const gaps = findGaps(lines, separator, language);
  const leastGap = /^ +$/.test(separator) ? separator.length : 1;
  /** From each anchor to the next. */
  const widths: number[] = [];
  lines.forEach((line, row) => {
    gaps[row]!.forEach((gap, column, all) => {
      const width = filledWidth(line, gap, all[column - 1]) + (gap.start < gap.end ? leastGap : 0);
      widths[column] = Math.max(widths[column] ?? 0, width);
    });
  });
  let growth = 0;
  return lines.map((line, row) => {
    if (gaps[row]!.length === 0) return line;
    const isRule = separator === '|' && /^[-|: ]+$/.test(line) && line.includes('--');
    const padded = new TextBuilder();
    let done = 0;
    gaps[row]!.forEach((gap, column, all) => {
      const room = widths[column]! - filledWidth(line, gap, all[column - 1]);
      checkResultLength((growth += room));
      const cell = line.slice(done, gap.start);
      padded.add(isRule ? longerRule(cell, room, gap) : cell + ' '.repeat(room));
      done = gap.end;
    });
    return padded.toString() + line.slice(done);
  });
}

/** The width of all but the gap, from the anchor before it up to its own. */
function filledWidth(line: string, { start, end, anchor }: Gap, previous: Gap | undefined): number {
  return displayWidth(line.slice(previous?.anchor ?? 0, start)) + anchor - end;
}

/** The rule under the head of a Markdown table grows by dashes. */
function longerRule(cell: string, room: number, { start, end }: Gap): string {
  const spaces = cell.includes('-') ? Math.min(1, end - start) : room;
  return cell.replace('-', '-'.repeat(1 + room - spaces)) + ' '.repeat(spaces);
}
