import { type Option, parsed, string, withDefault, wrongValue } from '../../options/option';
import { mapTrimmedLines } from '../../text/lines';
import { withinLimit } from '../../text/within-limit';
import { defineTransform } from '../declaration';
import { hasSeveralLines } from './rewrite-lines';

interface Numbering {
  start: { first: bigint; digits: number };
  step: number;
  separator: string;
}

const start = parsed('The first number. Zeros before it, as in 08, pad the others too.', (text) => {
  const digits = /^-?(\d{1,99})$/.exec(text.trim())?.[1];
  if (!digits) throw wrongValue('a whole number, such as 1 or 001', text);
  return { first: BigInt(text), digits: digits.startsWith('0') ? digits.length : 1 };
});

const step: Option<number> = {
  kind: 'integer',
  description: 'What to add for each line. It may be negative.',
  schema: { type: 'integer' },
  default: 1,
  read(value) {
    if (!Number.isSafeInteger(value)) throw wrongValue('a whole number', value);
    return value as number;
  },
};

export const numberLines = defineTransform({
  id: 'numberLines',
  title: 'Number Lines',
  description: 'Puts a number before each line that is not blank, and counts on across cursors.',
  synonyms: ['nl', 'enumerate', 'sequence', 'line numbers', 'increment'],
  scope: 'lines',
  options: {
    start: withDefault(start, '1'),
    step,
    separator: withDefault(string('What goes between the number and the line.'), '. '),
  },
  example: {
    input: 'wash\nrinse\ndry',
    options: { start: '09' },
    output: '09. wash\n10. rinse\n11. dry',
  },
  suits: hasSeveralLines,
  run: (text, options) => mapTrimmedLines(text, numberer(options)),
  runTogether(texts, options) {
    const number = numberer(options);
    return texts.map((text) => mapTrimmedLines(text, number));
  },
});

/** Gives a function that puts the next number before each line that it gets. */
function numberer({
  start: { first, digits },
  step,
  separator,
}: Numbering): (line: string) => string {
  const increment = BigInt(step);
  let next = first;
  return withinLimit((line) => {
    const number = String(next).replace(/\d+/, (size) => size.padStart(digits, '0'));
    next += increment;
    return number + separator + line;
  });
}
