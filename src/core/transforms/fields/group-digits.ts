import { onFirstUse } from '../../text/on-first-use';
import { defineTransform } from '../declaration';
import { integer, string, withDefault } from '../../options/option';
import { joinWithinLimit, withinLimit } from '../../text/within-limit';

const wholeNumber = onFirstUse(() => {
  const digit = String.raw`\p{Nd}`;
  const notAfter = [
    // A name, a code or a colour: "utf16", "INV-12345", "#123456".
    String.raw`[\p{Nd}A-Za-z_#]|[A-Za-z]\d{0,12}-`,
    // A decimal point, which the dots in "No.12345" and "...12345" are not.
    String.raw`(?<![\p{L}.])[.\u066b]`,
    // The year of 31/12/2024.
    String.raw`(?<!\d)\d\d?[-/]\d\d?[-/]`,
  ];
  // One comma between digits is a decimal comma; more make a list, as does a decimal point.
  const afterDecimalComma = String.raw`(?<=(?<![\p{Nd},]|\d\.(?!\d{3},))${digit}{1,40},)${digit}{1,400}(?![,.]?${digit})`;
  const date = String.raw`\d{4}[-/.]\d\d?[-/.]\d`;
  // Letters may follow as a unit ("12000km"), but not as the rest of a hash.
  const notBefore = String.raw`${digit}|_|[A-Za-z]{1,8}\d`;
  // Lazy, since a greedy repeat overflows V8's stack on a long run.
  const start = `(?=${digit})(?<!${notAfter.join('|')})(?!${afterDecimalComma}|${date})`;
  return new RegExp(`${start}${digit}+?(?!${notBefore})`, 'gu');
});

export const groupDigits = defineTransform({
  id: 'groupDigits',
  title: 'Group Digits',
  description: 'Groups the digits of each whole number from the right; fractions stay as they are.',
  synonyms: ['thousands separator', 'format number', 'commas', 'numeric separator'],
  scope: 'line',
  options: {
    separator: withDefault(string('What goes between the groups.'), ' '),
    size: withDefault(integer('The number of digits in a group.', 1), 3),
  },
  example: { input: '1234567.8901', options: { separator: ',' }, output: '1,234,567.8901' },
  suits: (text) => /^\s*-?\d{5,}(?:\.\d+)?\s*$/.test(text),
  run: (text, { separator, size }) =>
    text.replace(
      wholeNumber(),
      withinLimit((digits) => joinWithinLimit(groups(digits, size), separator)),
    ),
});

function* groups(digits: string, size: number): Generator<string> {
  // The digits of some scripts, such as Adlam, take two UTF-16 units each.
  const step = digits.codePointAt(0)! > 0xffff ? 2 * size : size;
  for (let end = digits.length % step || step; end <= digits.length; end += step) {
    yield digits.slice(Math.max(0, end - step), end);
  }
}
