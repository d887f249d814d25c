// Where an author shows damage on purpose: to explain it, to test for it, or to replace it.
import { languageOf } from '../../../languages';
import { onFirstUse } from '../../../text/on-first-use';
import type { Finding } from '../../finding';
import type { Line } from '../../rules/judging/line';
import type { FileFact } from '../../rules/judging/surroundings';
import { isInCodeSpan } from './code-spans';
import { type Hazard, isRepair } from './hazard';

const EXAMPLE = 'it is shown as an example';
/** A longer line is data, whose far parts say nothing about each other. */
const NEARBY = 200;

export const speaksOfMojibake: FileFact = (line) =>
  /mojibake|\u6587\u5b57\u5316\u3051|\u4e71\u7801|\u4e82\u78bc|\u043a\u0440\u0430\u043a\u043e\u0437\u044f\u0431\u0440/i.test(
    line,
  );

const SPEAKS_OF_GARBLING =
  /\bgarbl(?:ed|es|ing)\b|\b(?:doubl[ey]|mis|wrongly|badly)[- ]?(?:en|de)cod|\b(?:wrong|broken|bad|incorrect) (?:encoding|charset)/i;
const NAMES_UTF_8 = /\butf[-_]?8\b/i;
const NAMES_LEGACY_ENCODING =
  /\b(?:latin[-_ ]?1|iso[-_ ]?8859|(?:windows|cp)[-_ ]?125\d|mac ?roman)/i;
const NAMES_UNSEEN_CHARACTER = new RegExp(
  [
    String.raw`\bno[nt]?[- ]?break(?:ing|able)?[- ](?:white ?)?space|(?<!&)\bn?nbsp\b`,
    String.raw`\bzero[- ]width|\bzw(?:sp|nj|j)\b|\bsoft hyphen|\bword joiner`,
    String.raw`\b(?:unicode|thin|hair|em|en|ideographic|full-?width) (?:white ?)?space`,
    String.raw`\bU\+(?:00A[0D]|20[0256]\w|3000|FEFF)\b`,
  ].join('|'),
  'i',
);

const REPLACES_OR_TESTS =
  /(?:replace\w*|\bg?sub|strtr|assert\w*!?|expect) ?\(|\bassert |\bs[/|#]|\btr\//i;
const QUOTE = /["'`]/;
const BORDER = /[/|]/;
const MAPS_TO = /[ \t]*(?:[-=]>|\u2192)/y;
const wordCharacter = onFirstUse(() => /[\p{L}\p{N}]/u);

export const damageIsSubject: Hazard = (line, finding) => {
  const { kind } = line.regionAt(finding.start);
  if (line.surroundings.isExample()) {
    // An odd space in a fence's code is the classic copying mistake, if we can tell code there.
    const isCode = line.languageAt(finding.start).kind === 'code' && kind !== 'text';
    if (isRepair(finding) || !isCode) return EXAMPLE;
  }
  if (isRepair(finding)) return whyGarbledOnPurpose(line, finding);
  if (kind === 'code' && !line.surroundings.isExample()) return undefined;
  return isInCodeSpan(line, finding.start) || line.once(namesUnseenCharacter) ? EXAMPLE : undefined;
};

function whyGarbledOnPurpose(line: Line, finding: Finding): string | undefined {
  if (line.surroundings.fileHas(speaksOfMojibake)) return 'the file is about garbled text';
  if (isInCodeSpan(line, finding.start) || line.once(explainsGarbling)) return EXAMPLE;
  if (isEntryOfTable(line, finding) || isOperand(line, finding)) return 'the code looks for it';
  return standsBesideRepair(line, finding) ? 'it stands beside its own repair' : undefined;
}

const shortLinesAround = (line: Line): string[] =>
  [line.text, ...line.neighbours()].filter((text) => text.length <= 5 * NEARBY);

function namesUnseenCharacter(line: Line): boolean {
  return shortLinesAround(line).some((text) => NAMES_UNSEEN_CHARACTER.test(text));
}

const INDENTED_CODE = /^(?: {4}|\t)(?![ \t]*(?:[-*+<]|\d+\.))/;

function explainsGarbling(line: Line): boolean {
  if (languageOf(line.options.language).kind === 'markdown' && INDENTED_CODE.test(line.text))
    return true;
  const namesBoth = (text: string): boolean =>
    NAMES_UTF_8.test(text) && NAMES_LEGACY_ENCODING.test(text);
  return shortLinesAround(line).some((text) => SPEAKS_OF_GARBLING.test(text) || namesBoth(text));
}

/** One garbled character is a whole literal, a whole pattern or cell, or the start of an arrow. */
function isEntryOfTable(line: Line, { start, end, replacement = '' }: Finding): boolean {
  if (replacement.length > 2 || Array.from(replacement).length > 1) return false;
  const around = line.text
    .slice(Math.max(0, start - 2), start)
    .trimEnd()
    .slice(-1);
  const after = line.text
    .slice(end, end + 2)
    .trimStart()
    .charAt(0);
  if (BORDER.test(around) && BORDER.test(after)) return true;
  const isQuoted =
    QUOTE.test(line.text.charAt(start - 1)) && line.text[start - 1] === line.text[end];
  return isQuoted || line.matchesAt(MAPS_TO, end);
}

function isOperand(line: Line, { start }: Finding): boolean {
  if (!REPLACES_OR_TESTS.test(line.text.slice(Math.max(0, start - NEARBY), start))) return false;
  const { kind, isData } = line.languageAt(start);
  return kind === 'code' && !isData;
}

function standsBesideRepair(line: Line, { start, end, replacement = '' }: Finding): boolean {
  const repair = replacement.trim();
  if (!/[^\0-\x7f]/.test(repair) || repair.length > NEARBY) return false;
  const adjacent = line.once(adjacentLines);
  const before = line.text.slice(Math.max(0, start - NEARBY), start);
  return [before, line.text.slice(end, end + NEARBY), ...adjacent].some((text) =>
    holdsWord(text, repair),
  );
}

function adjacentLines({ surroundings }: Line): string[] {
  return [-1, 1].map((distance) => surroundings.lineAt(distance)?.slice(0, NEARBY) ?? '');
}

/** The bytes of other garbled letters are no word, so nothing beyond ASCII may touch it either. */
function holdsWord(text: string, word: string): boolean {
  const joins = (character: string = ' '): boolean =>
    wordCharacter().test(character) ||
    (character > '~' && !'\u201c\u201d\u2018\u2019\u00ab\u00bb'.includes(character));
  for (let at = text.indexOf(word); at !== -1; at = text.indexOf(word, at + 1)) {
    if (!joins(text[at - 1]) && !joins(text[at + word.length])) return true;
  }
  return false;
}
