// Mojibake whose characters were later escaped, as in "\u00c3\u00a9" and "&Atilde;&copy;", or
// decomposed, as macOS does with file names. Escapes of bytes, such as "\xc3\xa9", are no mojibake.
import type { Edit } from '../../text/edits';
import { loadEntities } from '../../text/on-first-use';

const UNICODE_ESCAPE = String.raw`\\u(?!00[0-7])[\da-fA-F]{4}`;
const ENTITY = String.raw`&(?:[A-Za-z][A-Za-z\d]{1,7}|#\d{3,5}|#[xX][\da-fA-F]{2,4});`;
const DECOMPOSED = String.raw`[A-Za-z\u0391-\u0456\u00a8][\u0300-\u0328]`;
/** The letters that lead a garbled sequence of UTF-8 lie from U+00C0 to U+00FF. */
const ESCAPED_LEAD = String.raw`\\u00[c-fC-F][\da-fA-F]`;
const NAME_OF_LEAD =
  '[A-Za-z](?:grave|acute|circ|tilde|uml|ring|cedil|slash)|ETH|eth|THORN|AElig|aelig|szlig|times';
const LEAD_ENTITY = String.raw`&(?:${NAME_OF_LEAD}|#[12]\d\d|#[xX]0{0,2}[c-fC-F][\da-fA-F]);`;

/** A line of plain ASCII can hold mojibake only where this matches. */
export const ESCAPED_PAIR = new RegExp(String.raw`${ESCAPED_LEAD}\\u|${LEAD_ENTITY}&`);
const MAY_BE_DISGUISED = new RegExp(String.raw`${ESCAPED_LEAD}|${LEAD_ENTITY}|[\u0300-\u0328]`);
/** Each disguise has one of these. */
export const MARK_OF_DISGUISE = /[\\&\u0300-\u0328]/;
/** An escaped backslash is matched too, lest its second half seem to start an escape. */
const DISGUISE = new RegExp(String.raw`\\\\|${UNICODE_ESCAPE}|${ENTITY}|${DECOMPOSED}`, 'g');
/** HTML has names for letters of other scripts too, but few people know them. */
const HAS_FAMILIAR_NAME = /[\xa0-\xffŒœŠšŸ\u2000-\u2122]/;

export interface Undisguised {
  text: string;
  /** Puts an edit of `text` in its place in the line, in the style of what it replaces. */
  disguise<Change extends Edit>(edit: Change): Change & { isEscaped: boolean };
}

export const mayBeDisguised = (line: string): boolean => MAY_BE_DISGUISED.test(line);

/** The line with the characters that its escapes stand for; undefined if it has none outside ASCII. */
export function undisguised(line: string): Undisguised | undefined {
  if (!mayBeDisguised(line)) return undefined;
  /** Where each unit of `text` starts in the line. */
  const starts: number[] = [];
  let done = 0;
  const text = line.replace(DISGUISE, (spelling, start: number) => {
    const character = characterOf(spelling);
    if (character.length !== 1 || character < '\x80') return spelling;
    while (done <= start) starts.push(done++);
    done = start + spelling.length;
    return character;
  });
  if (text === line) return undefined;
  while (done <= line.length) starts.push(done++);

  const spellingAt = (offset: number): string => line.slice(starts[offset], starts[offset + 1]);
  return {
    text,
    disguise(edit) {
      const escapes: string[] = [];
      for (let offset = edit.start; offset < edit.end; offset++)
        if (/^[\\&]./.test(spellingAt(offset))) escapes.push(spellingAt(offset));
      const isEscaped = escapes.length > 0;
      const repair = isEscaped ? edit.text.replace(/[^\0-\x7f]/gu, speller(escapes)) : edit.text;
      return {
        ...edit,
        start: starts[edit.start]!,
        end: starts[edit.end]!,
        text: repair,
        isEscaped,
      };
    },
  };
}

function characterOf(spelling: string): string {
  if (spelling.startsWith('\\u')) return String.fromCharCode(parseInt(spelling.slice(2), 16));
  return spelling.startsWith('&')
    ? loadEntities().decodeHTMLStrict(spelling)
    : spelling.normalize();
}

/** Spells a character as the `examples` are spelled. */
function speller(examples: string[]): (character: string) => string {
  const [first] = examples as [string];
  const isUpperCase = examples.some((example) => /^(?:\\u|&#x).*[A-F]/.test(example));
  const hex = (code: number, digits: number): string => {
    const number = code.toString(16).padStart(digits, '0');
    return isUpperCase ? number.toUpperCase() : number;
  };
  return (character) => {
    const codePoint = character.codePointAt(0)!;
    if (first.startsWith('\\'))
      return character.replace(/[^]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);
    if (/^&#x/i.test(first)) return `${first.slice(0, 3)}${hex(codePoint, first.length - 4)};`;
    const mayBeNamed = !first.startsWith('&#') && HAS_FAMILIAR_NAME.test(character);
    const named = mayBeNamed ? loadEntities().encodeNonAsciiHTML(character) : '';
    return /^&\w/.test(named) ? named : `&#${codePoint};`;
  };
}
