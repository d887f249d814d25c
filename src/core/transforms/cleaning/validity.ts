// Which characters are valid, for stripping and for selecting the others.
import { Line } from '../../checks/rules/judging/line';
import { bidiControl } from '../../checks/rules/bidi-control';
import { controlCharacter } from '../../checks/rules/control-character';
import { invisible } from '../../checks/rules/invisible';
import { noBreakSpace } from '../../checks/rules/no-break-space';
import { oddSpace } from '../../checks/rules/odd-space';
import { replacementCharacter } from '../../checks/rules/replacement-character';
import type { CheckedScanOptions } from '../../checks/file-options';
import { checkScanOptions } from '../../checks/scanning/scan-options';
import { onFirstUse } from '../../text/on-first-use';
import { type CharacterSet, parseCharacterSet } from '../../text/character-set';
import { canEncode, type Encoding } from '../../charsets/code-pages';
import type { Span } from '../../text/edits';
import { choice, parsed } from '../../options/option';
import { encoding } from '../../charsets/encoding-option';

const presets = onFirstUse(() => ({
  ascii: /[\t -~]/,
  alphanumeric: /(?!\p{Default_Ignorable_Code_Point})[\p{L}\p{M}\p{Nd}]/u,
  digits: /\p{Nd}/u,
  filename: /[^<>:"/\\|?*\p{Cc}\p{Cs}]/u,
  xml: /[\t -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u,
}));

/** A character is valid when any of these takes it. With none, `scan`'s rules decide. */
export interface Validity {
  allow?: CharacterSet;
  preset?: keyof ReturnType<typeof presets>;
  encoding?: Encoding;
}

/** The options whose values make up a `Validity`. */
export const validityOptions = {
  allow: parsed('The characters, U+XXXX code points and a-z ranges that are valid.', (spelling) =>
    spelling === '' ? undefined : parseCharacterSet(spelling),
  ),
  preset: choice('A ready-made set of valid characters.', [
    'ascii',
    'alphanumeric',
    'digits',
    'filename',
    'xml',
  ]),
  encoding: encoding('The encoding whose characters are valid.'),
};

const STRAY_RULES = [
  noBreakSpace,
  oddSpace,
  invisible,
  bidiControl,
  controlCharacter,
  replacementCharacter,
];
const UNPRINTABLE_IN_ASCII = /[^\t -~]/;
/** The rules spare these where they have a job, but none is text. */
const NEVER_TEXT = '\f\x1b';

/** One span for each code point that is not valid. Line breaks always are. */
export function eachInvalid(text: string, validity: Validity): Generator<Span> {
  const { allow, preset, encoding } = validity;
  return allow || preset || encoding ? outsiders(text, validity) : strays(text);
}

export function findInvalid(text: string, validity: Validity): Span[] {
  return [...eachInvalid(text, validity)];
}

export function isAllValid(text: string, validity: Validity): boolean {
  return eachInvalid(text, validity).next().done === true;
}

function* outsiders(text: string, { allow, preset, encoding }: Validity): Generator<Span> {
  const isValid = (character: string): boolean =>
    character === '\n' ||
    character === '\r' ||
    allow?.has(character.codePointAt(0)!) ||
    (preset !== undefined && presets()[preset].test(character)) ||
    (encoding !== undefined && canEncode(character, encoding));
  let start = 0;
  for (const character of text) {
    const end = start + character.length;
    if (!isValid(character)) yield { start, end };
    start = end;
  }
}

function* strays(text: string): Generator<Span> {
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    if (!UNPRINTABLE_IN_ASCII.test(line)) continue;
    const marks = markStrays(line, defaultScanOptions());
    let start = index;
    for (const character of line) {
      const end = start + character.length;
      if (marks[start - index] || NEVER_TEXT.includes(character)) yield { start, end };
      start = end;
    }
  }
}

const defaultScanOptions = onFirstUse(() => checkScanOptions());

/** A selection has no known place in its file, so it is judged as prose that does not start one. */
function markStrays(text: string, options: CheckedScanOptions): Uint8Array {
  const marks = new Uint8Array(text.length);
  const prose = { kind: 'text', start: 0, end: text.length, language: 'plaintext' } as const;
  const line = new Line(text, false, options, () => [prose]);
  for (const rule of STRAY_RULES) {
    if (text.search(rule.suspects!) === -1) continue;
    for (const { start, end } of rule.find(line)) marks.fill(1, start, end);
  }
  return marks;
}
