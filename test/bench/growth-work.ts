// What growth.ts measures. Each pair of a subject and a text runs in a process of its own.
import { fix, inspect, scan, transform, TransformError } from '../../src/core';
import { catalog } from '../../src/core/catalog';
import { initialState, lexText } from '../../src/core/languages/lexer';

const LEXED = `javascript typescriptreact python c csharp go java php ruby rust shellscript sql
  json yaml toml html markdown perl`.split(/\s+/);

const ORDINARY = `The café’s 12 tables cost $1,250 each. Привет, 世界!
  const label = "one\\ttwo" + 'three'; // see a.b(c) <i>50%</i> 1080
`;

/** Each is repeated; all but the first two make one long line. */
export const UNITS = {
  ordinary: ORDINARY,
  'short lines': 'a\n',
  words: 'Word and word ',
  backslashes: '\\',
  quotes: '"',
  dots: '.',
  spaces: ' ',
  digits: '7',
  braces: '{',
  marks: '\u0301',
  'unsorted marks': '\u0301\u0323',
  joiners: '\u200d',
  'letters with joiners': 'a\u200d',
  mojibake: 'Ã©',
  Chinese: '我喜欢北京',
};

const requiredOptions = ({ options = {}, example }) =>
  Object.fromEntries(
    Object.entries(example.options ?? {}).filter(([name]) => options[name]?.required),
  );

export const SUBJECTS = Object.fromEntries([
  ...catalog.map((each) => [
    each.id,
    (text) => transform(each.id, text, { language: 'javascript', ...requiredOptions(each) }),
  ]),
  ['inspect', inspect],
  ['scan', (text) => scan(text, { language: 'javascript' })],
  ['fix', (text) => fix(text, { language: 'javascript' })],
  ...LEXED.map((language) => [
    `lexer ${language}`,
    (text) => lexText(text, initialState(language), { region() {} }),
  ]),
]);

/** Processor time in milliseconds, which a busy machine disturbs less. A refusal is a result too. */
function cost(work, unit, length) {
  // The copy is flat, as the text of a file is.
  const text = Buffer.from(unit.repeat(Math.floor(length / unit.length))).toString();
  const before = process.cpuUsage();
  try {
    work(text);
  } catch (error) {
    if (!(error instanceof TransformError)) throw error;
  }
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

export function measure(subject, unit) {
  const [, small, large] = [1e4, 1e6, 1e7].map((length) =>
    cost(SUBJECTS[subject], UNITS[unit], length),
  );
  return { small, large, megabytes: Math.round(process.resourceUsage().maxRSS / 1024) };
}
