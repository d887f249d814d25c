import { onFirstUse } from '../../text/on-first-use';
import { mapTrimmedLines } from '../../text/lines';
import { defineTransform } from '../declaration';
import { string, withDefault } from '../../options/option';
import { withinLimit } from '../../text/within-limit';

/** Only this much of a line's end is searched, which keeps the patterns cheap on any line. */
const TAIL_LENGTH = 200;

const DATE_OR_TIME =
  /(?<!\d)(?:\d{1,4}([-/.])\d\d?\1\d{1,4}|\d\d?:[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:[-+][01]\d[03]0)?)(?!\d)/g;

/** One character of a delimiter such as ", ", " - ", " => " or a row of dots. */
const DELIMITER_PART = /[\s,;:|=，；：、…]|(?<=[-=])>|-(?=>)|\.(?=\.)|(?<=\.)\.|(?<=[\s-])[-–—/~]/y;

/** These delimit only where they touch the number: "C++ 20" and "C# 12" keep their signs. */
const TOUCHING_DELIMITER = /[-–—/~\\_#*@^&+!>]/;

const numberAtEnd = onFirstUse(() => {
  const digit = String.raw`\p{Nd}`;
  const sign = String.raw`[-+\u2212]?\p{Sc}?`;
  const grouped = String.raw`${digit}{1,3}(?:[,.'’\u00a0\u202f]${digit}{3})+(?:[.,]${digit}+)?`;
  const plain = String.raw`${digit}+(?:[.\u066b]${digit}+)?|\.${digit}+`;
  // After a comma, the next comma is a delimiter too, and not part of the number.
  const withCommas = String.raw`(?<!,)${sign}(?:${grouped}|${digit}+,${digit}+)`;
  const number = String.raw`(?:${withCommas}|${sign}(?:${plain}))(?:[eE][-+]?\d+)?%?`;
  // Never inside a word, nor after the number's own point, currency or sign.
  const start = String.raw`(?<![\p{L}\p{M}\p{N}\p{Sc}]|[^.]\.|[\s,;:|=][-+\u2212])(?!(?<=\.)\.)`;
  return new RegExp(`${start}${number}$`, 'gu');
});

export const splitLastField = defineTransform({
  id: 'splitLastField',
  title: 'Split Last Field',
  description: 'Puts a separator before the number that ends each line, whatever delimiter it had.',
  synonyms: ['trailing number', 'last column', 'value', 'delimiter', 'log', 'TSV'],
  scope: 'line',
  options: { separator: withDefault(string('What goes before the number.'), '\t') },
  example: {
    input: '08:15:00|17.25\n08:16:00 -4,5',
    options: { separator: ';' },
    output: '08:15:00;17.25\n08:16:00;-4,5',
  },
  run: (text, { separator }) =>
    mapTrimmedLines(
      text,
      withinLimit((line) => {
        const start = findLastNumber(line);
        if (start === undefined) return line;
        const restEnd = findDelimiter(line, start);
        if (restEnd === start || restEnd === 0) return line;
        return line.slice(0, restEnd) + separator + line.slice(start);
      }),
    ),
});

/** The end of a date or a time is not a number of its own. */
function findLastNumber(line: string): number | undefined {
  const lastNumber = numberAtEnd();
  lastNumber.lastIndex = DATE_OR_TIME.lastIndex = Math.max(0, line.length - TAIL_LENGTH);
  while (DATE_OR_TIME.test(line)) lastNumber.lastIndex = DATE_OR_TIME.lastIndex;
  return lastNumber.exec(line)?.index;
}

/** Where the delimiter that ends at `end` starts. */
function findDelimiter(line: string, end: number): number {
  let start = TOUCHING_DELIMITER.test(line.charAt(end - 1)) ? end - 1 : end;
  for (; start > 0; start--) {
    DELIMITER_PART.lastIndex = start - 1;
    if (!DELIMITER_PART.test(line)) break;
  }
  return start;
}
