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
import { applyEdits, type Edit, type Span } from '../../text/edits';
import { defineTransform } from '../declaration';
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
/** With the Braille blank, which people use for a space. */
const ODD_SPACE = /[^\S\v\f\ufeff]|\u2800/;

export const stripInvalid = defineTransform({
  id: 'stripInvalid',
  title: 'Strip Invalid Characters',
  description:
    'Removes control characters and stray invisibles, or all but the characters that you allow.',
  synonyms: ['clean', 'sanitize', 'remove', 'non-printable', 'non-ascii', 'zero-width', 'nbsp'],
  key: 'x',
  scope: 'line',
  options: { allow: validityOptions.allow, preset: validityOptions.preset },
  example: { input: 'Tel. (555) 010-0199', options: { preset: 'digits' }, output: '5550100199' },
  suits: (text) => !strays(text).next().done,
  run(text, { allow, preset }) {
    return applyEdits(text, allow || preset ? outsiders(text, { allow, preset }) : strays(text));
  },
});

/** One span for each code point that is not valid. Line breaks always are. */
export function findInvalid(text: string, validity: Validity): Span[] {
  const { allow, preset, encoding } = validity;
  const edits = allow || preset || encoding ? outsiders(text, validity) : strays(text);
  return Array.from(edits, ({ start, end }) => ({ start, end }));
}

function* outsiders(text: string, { allow, preset, encoding }: Validity): Generator<Edit> {
  const isValid = (character: string): boolean =>
    character === '\n' ||
    character === '\r' ||
    allow?.has(character.codePointAt(0)!) ||
    (preset !== undefined && presets()[preset].test(character)) ||
    (encoding !== undefined && canEncode(character, encoding));
  let start = 0;
  for (const character of text) {
    const end = start + character.length;
    if (!isValid(character)) yield { start, end, text: '' };
    start = end;
  }
}

function* strays(text: string): Generator<Edit> {
  const options = checkScanOptions();
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    if (!UNPRINTABLE_IN_ASCII.test(line)) continue;
    const marks = markStrays(line, options);
    let start = index;
    for (const character of line) {
      const end = start + character.length;
      if (marks[start - index] || character === '\f')
        yield { start, end, text: ODD_SPACE.test(character) ? ' ' : '' };
      start = end;
    }
  }
}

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
