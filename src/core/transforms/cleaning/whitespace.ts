import { defineTransform } from '../declaration';

/** Unlike `\s`, Unicode's white space has NEXT LINE and lacks the invisible U+FEFF. */
const WHITE_SPACE = /[\t-\r \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+/g;

/** With the two zero-width spaces, and without anything that ends a line. */
const SPACES = /[\t\v\f \xa0\u1680\u2000-\u200b\u202f\u205f\u3000\ufeff]+/g;

export const collapseWhitespace = defineTransform({
  id: 'collapseWhitespace',
  title: 'Collapse Whitespace',
  description: 'Turns each run of spaces, tabs and line breaks into one space, and trims the ends.',
  synonyms: ['squeeze', 'double spaces', 'extra spaces', 'trim', 'unwrap'],
  scope: 'line',
  example: { input: ' too   many\n spaces ', output: 'too many spaces' },
  suits: (text) => /\S {2,}\S/.test(text),
  run: (text) => text.replace(WHITE_SPACE, ' ').replace(/^ | $/g, ''),
});

export const removeWhitespace = defineTransform({
  id: 'removeWhitespace',
  title: 'Remove Whitespace',
  description: 'Removes every kind of space, no-break ones too, and keeps the line breaks.',
  synonyms: ['strip spaces', 'delete spaces', 'tabs', 'nbsp', 'ungroup digits'],
  scope: 'line',
  example: { input: '7 654 321', output: '7654321' },
  suits: (text) => /\d[\xa0\u2009\u202f]\d{3}/.test(text),
  run: (text) => text.replace(SPACES, ''),
});
