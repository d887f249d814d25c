// Turns text into what must be typed in a literal of one form.
import type { LineBreak } from '../../../text/lines';
import { isSurrogate } from '../forms/escapes';
import type { Form } from '../forms/form';
import { AsciiBuilder, TextBuilder } from '../../../text/text-builder';
import { alphabetOf } from './alphabet';
import { cannotHold, describe } from './refusal';
import { isSeen, maybeUnseen } from './unseen';

export interface Spelling {
  ascii: boolean;
  /** Line breaks are typed, where the form can hold them, rather than escaped. */
  keepsLines?: boolean;
  lineBreak: LineBreak;
  crlfAsLf: boolean;
  canHoldLoneCr: boolean;
  /** The indentation of each new line. */
  margin?: string;
}

/** The ends of a text that are escaped though they need not be, to part them from what they touch. */
export type Guard = 'neither' | 'first' | 'last' | 'both';
export const GUARDS: readonly Guard[] = ['neither', 'first', 'last', 'both'];

const [LF, CR] = [0x0a, 0x0d];
const WORTH_A_BUFFER = 1000;
const BLANK_LINE = /[^\S\n]*\n/y;

/** Gives the spelling of the character at an index, or nothing where it stays as it is. */
type Speller = (index: number, codePoint: number, isSpecial: boolean) => string | undefined;

function spellerOf(text: string, form: Form, spelling: Spelling, ascii: boolean): Speller {
  const { short, numbered } = alphabetOf(form);
  const { margin = '', crlfAsLf, canHoldLoneCr } = spelling;
  const typesLines =
    form.spansLines && !form.escapesLines && (spelling.keepsLines || !short.has(LF));
  const wrap = spelling.keepsLines ? form.wrapsLines : undefined;
  const terminator = form.escapes?.terminator;

  function byNumber(index: number, codePoint: number): string | undefined {
    const escape = numbered(codePoint);
    if (escape === undefined) return asTyped(index, codePoint);
    const runsOn = terminator && /\d/.test(text[index + (codePoint > 0xffff ? 2 : 1)] ?? '');
    return runsOn ? escape + terminator : escape;
  }

  function lineBreakAt(index: number): string {
    const isAsGiven = form.keepsCr && !(crlfAsLf && text[index - 1] === '\r');
    const isNextEmpty =
      text[index + 1] === '\n' ||
      ((crlfAsLf || form.keepsCr) && text.startsWith('\r\n', index + 1));
    BLANK_LINE.lastIndex = index + 1;
    const isBare = isNextEmpty || (form.layout?.keepsBlankLines && BLANK_LINE.test(text));
    return (isAsGiven ? '\n' : spelling.lineBreak) + (isBare ? '' : margin);
  }

  function asTyped(index: number, codePoint: number): undefined {
    const isLost = codePoint === CR ? !(form.keepsCr && canHoldLoneCr) : codePoint === LF;
    if (isLost || codePoint === 0 || isSurrogate(codePoint))
      throw cannotHold(form, describe(String.fromCodePoint(codePoint)), index);
    if (ascii && codePoint > 0x7f)
      throw cannotHold(form, `${describe(String.fromCodePoint(codePoint))} in ASCII`, index);
    return undefined;
  }

  return (index, codePoint, isSpecial) => {
    if (codePoint >= 0x80) {
      if (ascii) return byNumber(index, codePoint);
      if (!isSpecial && isSeen(text, index, codePoint)) return undefined;
      return short.get(codePoint) ?? byNumber(index, codePoint);
    }
    if (codePoint === CR && text[index + 1] === '\n') {
      if (crlfAsLf) return '';
      if (typesLines && form.keepsCr) return undefined;
    }
    if (codePoint === LF && typesLines) return lineBreakAt(index);
    if (codePoint === LF && wrap && index + 1 < text.length) return wrap.join(spelling.lineBreak);
    // A digit would make `\0` the start of an octal escape.
    const isAmbiguous = codePoint === 0 && /\d/.test(text[index + 1] ?? '') && numbered(0);
    const escape = isAmbiguous ? undefined : short.get(codePoint);
    return escape ?? byNumber(index, codePoint);
  };
}

/** A spelling that runs together with nothing, where the form has one. */
function guarded(codePoint: number, form: Form): string | undefined {
  if (codePoint === CR) return undefined;
  const { short, numbered } = alphabetOf(form);
  const escape = codePoint === 0 ? undefined : short.get(codePoint);
  return escape ?? numbered(codePoint)?.concat(form.escapes?.terminator ?? '');
}

/** Without `isSuspect`, nothing beyond ASCII is plain. */
function isPlain(unit: number, isEscaped: Uint8Array, isSuspect?: Uint8Array): boolean {
  return unit < 0x80 ? isEscaped[unit] === 0 : isSuspect !== undefined && isSuspect[unit] === 0;
}

/** Nearly all the time goes here, and a loop on its own compiles best. */
function skipPlain(
  text: string,
  index: number,
  end: number,
  isEscaped: Uint8Array,
  isSuspect?: Uint8Array,
): number {
  while (index < end && isPlain(text.charCodeAt(index), isEscaped, isSuspect)) index++;
  return index;
}

/** Refuses a character that the form cannot hold. What the text would close or open is not checked. */
export function spell(text: string, form: Form, given: Spelling, guard: Guard = 'neither'): string {
  const forbidden = form.forbidden?.exec(text);
  if (forbidden) throw cannotHold(form, describe(forbidden[0]), forbidden.index);
  const guardsFirst = guard === 'first' || guard === 'both';
  // A line break runs together with nothing after it.
  const guardsLast = (guard === 'last' || guard === 'both') && /[^\n]/.test(text.slice(-1));
  const separator = form.pairs?.find(([, value]) => value === '')?.[0];
  if (separator && guard !== 'neither')
    return (
      (guardsFirst ? separator : '') + spell(text, form, given) + (guardsLast ? separator : '')
    );
  const ascii = given.ascii || form.isBytes === true || form.isAscii === true;
  const spellAt = spellerOf(text, form, given, ascii);
  const { isEscaped, special } = alphabetOf(form);
  const isSuspect = ascii ? undefined : maybeUnseen();
  const first = guardsFirst ? 0 : -1;
  const last = text.length - (guardsLast ? Array.from(text.slice(-2)).pop()!.length : 0);
  const result = ascii && text.length > WORTH_A_BUFFER ? new AsciiBuilder() : new TextBuilder();
  let copied = 0;
  let nextSpecial = -1;
  for (let index = 0; index < text.length; index++) {
    if (index > nextSpecial) {
      special.lastIndex = index;
      nextSpecial = special.exec(text)?.index ?? text.length;
    }
    if (index !== first)
      index = skipPlain(text, index, Math.min(nextSpecial, last), isEscaped, isSuspect);
    if (index === text.length) break;
    const codePoint = text.codePointAt(index)!;
    let escape = index === first || index === last ? guarded(codePoint, form) : undefined;
    if (index === nextSpecial || !isPlain(text.charCodeAt(index), isEscaped, isSuspect))
      escape ??= spellAt(index, codePoint, index === nextSpecial);
    if (escape !== undefined) {
      result.copy(text, copied, index);
      result.add(escape);
      copied = index + (codePoint > 0xffff ? 2 : 1);
    }
    if (codePoint > 0xffff) index++;
  }
  result.copy(text, copied, text.length);
  const written = form.protect?.(result.toString()) ?? result.toString();
  return form.layout?.protect?.(written, given.lineBreak + (given.margin ?? '')) ?? written;
}
