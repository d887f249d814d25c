// Where authors put special spaces on purpose. Every repeat is bounded, so each test takes
// constant time.
import { onFirstUse } from '../../../text/on-first-use';
import type { Span } from '../../../text/edits';
import type { Verdict } from './character-problems';
import type { Line } from './line';
import { isBoundShortWord } from './short-words';

const WORD_START = String.raw`(?<![\p{L}\p{M}\p{N}_])`;
const WORD_END = String.raw`(?![\p{L}\p{M}\p{N}_])`;
const DASH = '[\u2012-\u2015]';

/** A number, or what stands for one in a message: 4K, %d, %.1f, %1$s, {count}. */
const NUMBER = String.raw`\p{N}[kKMGT]?|%[-+#'\d.$]{0,8}[hljtz]{0,2}[a-zA-Z@]|%\(\w{1,30}\)[\d.]{0,5}[a-z]|\}`;

/** Titles and the like that are short and have vowels, as many plain words do. */
const LISTED_ABBREVIATION = 'art|doc|dott|etc|fig|gen|ing|prof|sig|hab|red|avv';
const ABBREVIATION = [
  String.raw`\p{N}{1,4}`, // 3. Mai
  String.raw`\p{L}{1,2}`, // z. B., ul. Długa
  String.raw`\p{Lu}\p{L}{2,3}`, // Prof. Weber
  String.raw`(?=[a-z]{0,4}[^\0-\x7f])\p{L}{3,5}`, // např. Brno, проф. Орлов
  '[b-df-hj-np-tv-xz]{3,4}', // tzw. Ustawa
  LISTED_ABBREVIATION,
].join('|');
const ABBREVIATION_WITHOUT_DOT = 'Mmes?|Mlles?|Mgr|Me|Mrs?|Ms|Dre?|Pr|Ste?|dr|mgr|nr';

/** Each entry is what stands before the space and what stands after it. */
type Setting = [before: string, after: string];

const FOR_ANY_SPACE: Setting[] = [
  // French punctuation; Khmer and some Indic authors set theirs off in the same way.
  ['', ' ?[:;!?»›%‰…‽\u0964\u0965\u17d4-\u17d6]'],
  ['[«‹]', ''],
  ['“', ''],
  ['', '”'],
  ['[‘’"\']', '[’"\']'], // Between nested quotes
  // A dash or a slash must not start a line, and a dialogue's dash must not end one.
  [String.raw`\S`, String.raw`${DASH}|[-/>]\s`],
  [String.raw`${DASH}|\s[/>]|^-`, String.raw`\S`],
  // Digit groups, a number and its unit, a label and its number.
  [NUMBER, String.raw`[\p{L}\p{N}\p{Sc}\p{So}′″×÷±]|\{`],
  [String.raw`[\p{L}\p{Sc}§¶№°×÷±≈≤≥]`, String.raw`\p{N}|%[\d.$l]{0,4}[duf]`],
  // Roman numerals: Louis XIV, XXe siècle.
  [String.raw`\p{L}`, `[IVX]{2,5}${WORD_END}|Ier${WORD_END}`],
  [`${WORD_START}[IVX]{1,5}(?:e|er|ème)`, String.raw`\p{L}`],
  // An abbreviation. Before a capital, a longer word with a full stop just ends its sentence.
  [String.raw`\p{L}\p{M}?\.`, String.raw`[\p{Ll}\p{Lo}\p{N}«„%]`],
  [String.raw`${WORD_START}(?:${ABBREVIATION})\.`, String.raw`\S`],
  [',', String.raw`etc\.`],
  // Scripts that have a space of their own.
  [String.raw`[\p{sc=Mong}\p{sc=Ogam}]`, ''],
  ['', String.raw`[\p{sc=Mong}\p{sc=Ogam}]`],
];

const FOR_NO_BREAK_SPACES: Setting[] = [
  // A one-letter word must not end a line in Czech, Polish or Russian. The end of "it's" is none.
  [
    String.raw`${WORD_START}(?!(?<=\p{L}['’])[stdm])\p{Cased}\p{M}?`,
    String.raw`[^\s=+*<>|&,.)\]}]|\.\S|[*<]{1,2}\p{L}`,
  ],
  [String.raw`${WORD_START}و`, String.raw`\p{L}`], // The Arabic and Persian "and"
  [`${WORD_START}(?:${ABBREVIATION_WITHOUT_DOT})`, String.raw`\p{Lu}`],
  [String.raw`\p{L}['’]`, String.raw`\p{L}`], // Walloon elision: l' efant
];

/** A few spaces in a row count as one. */
function patternOf(settings: Setting[]): RegExp {
  const each = settings.map(
    ([before, after]) => String.raw`(?<=${before})[^\S\t ]{1,3}(?=${after})`,
  );
  return new RegExp(each.join('|'), 'uy');
}

const anySpacePattern = onFirstUse(() => patternOf(FOR_ANY_SPACE));
const noBreakPattern = onFirstUse(() => patternOf(FOR_NO_BREAK_SPACES));

/** Figure spaces line up digits, however many it takes. */
const FIGURE_SPACES = /\u2007{1,20}[-+\u2212]?\d/y;

const TYPOGRAPHY: Verdict = {
  remark: ' is probably deliberate typography.',
  replacement: ' ',
  severity: 'information',
};
const IN_STRING: Verdict = { remark: ' is not a plain space, in a string.', replacement: ' ' };
const STRAY: Verdict = { remark: ' is not a plain space.', replacement: ' ', safe: true };

const AFTER_HEADING_MARK = /(?<=^[ >]{0,9}#{1,6})/y;
const AFTER_LIST_MARK = /(?<=^[ \t>]{0,40}(?:[-*+]|\d{1,9}[.)]))/y;
const BREAKS_HEADING: Verdict = { ...STRAY, remark: ' keeps this line from being a heading.' };
/** Dialogue, a date and a footnote start in the same way. */
const BREAKS_LIST: Verdict = {
  remark: ' keeps this line from being a list item.',
  replacement: ' ',
};

export function judgeSpaces(line: Line, { start }: Span, isNoBreak: boolean): Verdict {
  const { kind } = line.regionAt(start);
  if (kind === 'code') return STRAY;
  if (line.languageAt(start).kind === 'markdown') {
    if (line.matchesAt(AFTER_HEADING_MARK, start)) return BREAKS_HEADING;
    if (line.matchesAt(AFTER_LIST_MARK, start)) return BREAKS_LIST;
  }
  const isTypography =
    line.matchesAt(anySpacePattern(), start) ||
    (isNoBreak &&
      (line.matchesAt(noBreakPattern(), start) ||
        line.matchesAt(FIGURE_SPACES, start) ||
        isBoundShortWord(line, start)));
  if (isTypography) return TYPOGRAPHY;
  return kind === 'string' ? IN_STRING : STRAY;
}
