// Where an author shows a character or garbled text on purpose, to explain it.
import { languageOf } from '../../../languages';
import { rememberedBriefly } from '../../../text/remembered';
import type { Finding } from '../../finding';
import type { Line } from '../../rules/judging/line';
import type { FileFact } from '../../rules/judging/surroundings';
import { type Hazard, isRepair } from './hazard';
import { isInCodeBlock, isInCodeSpan, isInQuotes } from './quotations';

/** A longer line is data, whose far parts say nothing about each other. */
const LONGEST_REMARK = 1000;

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), 'i');

const MOJIBAKE = /mojibake|文字化け|乱码|亂碼|кракозябр/i;
const UTF_8 = /\butf[-_]?8\b/i;
const LEGACY_ENCODING = /\b(?:latin[-_ ]?1|iso[-_ ]?8859|(?:windows|cp)[-_ ]?125\d|mac ?roman)/i;
/** A file that declares its encoding does not thereby discuss it. */
const DECLARATION =
  /(?:charset|coding|character[ _]set|names|collate)\w* ?[ =:] ?["']?[a-z-]+\d[\w-]*/gi;
const GARBLING = anyOf(
  LEGACY_ENCODING,
  /\bgarbl(?:ed|es|ing)\b|\b(?:doubl[ey]|mis|wrongly|badly)[- ]?(?:en|de)cod/,
  /\b(?:wrong|broken|bad|incorrect) (?:encoding|charset)/,
);
const UNSEEN_CHARACTER = anyOf(
  /\bno[nt]?[- ]?break(?:ing|able)?[- ](?:white ?)?space|(?<!&)\bn?nbsp\b/,
  /\bzero[- ]width|\bzw(?:sp|nj|j)\b|\bsoft hyphen|\bword joiner/,
  /\b(?:unicode|thin|hair|em|en|ideographic|full-?width) (?:white ?)?space/,
  /\bU\+(?:00A[0D]|20[0256]\w|3000|FEFF)\b/,
);
const INDENTED_CODE = /^(?: {4}|\t)(?![ \t]*(?:[-*+<]|\d+\.))/;

export const speaksOfMojibake: FileFact = { sign: MOJIBAKE };

const naming = (sign: RegExp): FileFact => ({ sign, confirm: (line) => mentions(sign, line) });
export const namesUtf8 = naming(UTF_8);
export const namesLegacyEncoding = naming(LEGACY_ENCODING);

function mentions(subject: RegExp, text: string): boolean {
  return (
    text.length <= LONGEST_REMARK &&
    subject.test(text) &&
    subject.test(text.replace(DECLARATION, ''))
  );
}

export const shownAsExample: Hazard = (line, finding) => {
  const { fileHas } = line.surroundings;
  if (!isRepair(finding))
    return showsCharacter(line, finding) ? 'it is shown as an example' : undefined;
  const { kind } = line.regionAt(finding.start);
  const isRemark = kind === 'text' || kind === 'comment';
  if (fileHas(speaksOfMojibake) || (isRemark && fileHas(namesUtf8) && fileHas(namesLegacyEncoding)))
    return 'the file is about encodings';
  return showsGarbling(line, finding) ? 'it is shown as an example' : undefined;
};

function showsGarbling(line: Line, finding: Finding): boolean {
  return (
    line.surroundings.isExample() ||
    (languageOf(line.options.language).kind === 'markdown' && line.holds(INDENTED_CODE)) ||
    isInCodeSpan(line, finding.start) ||
    (line.once(isInCodeBlock) && line.regionAt(finding.start).kind === 'text') ||
    line.once(explainsGarbling) ||
    (finding.end - finding.start === 1 && givesCodeOf(line, finding.start))
  );
}

function showsCharacter(line: Line, { start, rule }: Finding): boolean {
  const { kind } = line.regionAt(start);
  const isInFence = line.surroundings.isExample();
  if (kind === 'code' && !isInFence) return false;
  // An odd space in a fence is the classic copying mistake, if we can tell the code there.
  if (isInFence && (kind === 'text' || line.languageAt(start).kind !== 'code')) return true;
  // Pasted prose has no-break spaces everywhere, between quotes too.
  const quotesMatter = kind === 'comment' || (kind === 'text' && rule !== 'no-break-space');
  return (
    (kind !== 'code' && isInCodeSpan(line, start)) ||
    (quotesMatter && isInQuotes(line, start)) ||
    line.once(namesUnseenCharacter) ||
    givesCodeOf(line, start)
  );
}

function remarksAround(line: Line): string[] {
  return [line.text, ...line.neighbours()].filter((text) => text.length <= LONGEST_REMARK);
}

function namesUnseenCharacter(line: Line): boolean {
  return remarksAround(line).some((text) => UNSEEN_CHARACTER.test(text));
}

const mentionsGarbling = rememberedBriefly((text) => mentions(GARBLING, text));

function explainsGarbling(line: Line): boolean {
  return mentionsGarbling(line.text) || line.neighbours().some(mentionsGarbling);
}

/** As each row of a table of characters does. */
function givesCodeOf(line: Line, offset: number): boolean {
  return line.once(codesGiven).has(line.text.codePointAt(offset)!);
}

const HEX_CODE = /(?<=0x|\\[xu]\{?|#x|U\+)[\dA-Fa-f]{2,8}|\b(?=\d*[A-F]|0)[\dA-F]{4,5}\b/g;

function codesGiven({ text }: Line): Set<number> {
  const codes = text.length > LONGEST_REMARK ? null : text.match(HEX_CODE);
  return new Set(codes?.map((digits) => parseInt(digits, 16)));
}
