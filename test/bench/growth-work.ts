// What growth.ts measures. Each pair of a subject and a text runs in a process of its own.
import { fix, inspect, scan, transform, TransformError } from '../../src/core';
import { catalog } from '../../src/core/catalog';
import { initialState, lexText } from '../../src/core/languages/lexer';

const LEXED = `javascript typescriptreact python c csharp go java php ruby rust shellscript sql
  json yaml toml html markdown perl`.split(/\s+/);

const ORDINARY = `The café’s 12 tables cost $1,250 each. Привет, 世界!
  const label = "one\\ttwo" + 'three'; // see a.b(c) <i>50%</i> 1080
`;

/** Each is repeated; a function gets a count. All but the first three make one long line. */
const UNITS = {
  ordinary: ORDINARY,
  'short lines': 'a\n',
  'distinct lines': (count) => `"${((count * 2654435761) % 2 ** 32).toString(36)}" = ${count},\n`,
  separators: 'a = b, ',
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

export const requiredOptions = ({ options = {}, example }) =>
  Object.fromEntries(
    Object.entries(example.options ?? {}).filter(([name]) => options[name]?.required),
  );

/** Options that may each lead to other code: a flag turned over, or another choice. */
const variationsOf = ({ options = {} }) =>
  Object.entries(options).flatMap(([name, option]) => {
    if (option.kind === 'flag') return [[name, !option.default]];
    const choices = option.kind === 'choice' ? option.choices : [];
    return choices.filter((value) => value !== option.default).map((value) => [name, value]);
  });

const running = (each, options?) => (text) =>
  transform(each.id, text, { language: 'javascript', ...requiredOptions(each), ...options });

/** Each transform's own example, repeated, reaches code that no other text may. */
export const unitsFor = (subject) => {
  const { input } = catalog.find(({ id }) => id === subject.split(' ')[0])?.example ?? {};
  return input ? { ...UNITS, 'its example': `${input}\n` } : UNITS;
};

/** Variations are many, so they run on these texts only. */
export const isMeasured = (subject, unit) =>
  !subject.includes('=') || ['ordinary', 'distinct lines', 'words', 'its example'].includes(unit);

// The catalog gives the transforms, so a new one is measured as soon as it is listed there.
export const SUBJECTS = Object.fromEntries([
  ...catalog.flatMap((each) => [
    [each.id, running(each)],
    ...variationsOf(each).map(([name, value]) => [
      `${each.id} ${name}=${value}`,
      running(each, { [name]: value }),
    ]),
  ]),
  ['inspect', inspect],
  ['scan', (text) => scan(text, { language: 'javascript' })],
  ['fix', (text) => fix(text, { language: 'javascript' })],
  ...LEXED.map((language) => [
    `lexer ${language}`,
    (text) => lexText(text, initialState(language), { region() {} }),
  ]),
]);

function textOf(unit, length) {
  if (typeof unit === 'string') return unit.repeat(Math.floor(length / unit.length));
  let text = '';
  for (let count = 0; text.length < length; count++) text += unit(count);
  return text;
}

/** Processor time in milliseconds, which a busy machine disturbs less. A refusal is a result too. */
function cost(work, unit, length) {
  // The copy is flat, as the text of a file is.
  const text = Buffer.from(textOf(unit, length)).toString();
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
    cost(SUBJECTS[subject], unitsFor(subject)[unit], length),
  );
  return { small, large, megabytes: Math.round(process.resourceUsage().maxRSS / 1024) };
}
