// Turns text into what must be typed in a literal of one form.
import { exactly } from '../../syntax/grammar';
import { formatCodePoint } from '../../text/character-names';
import type { LineBreak } from '../../text/lines';
import { quoted } from '../../text/quoted';
import { TransformError } from '../../transform-error';
import { isSurrogate, SHORT_VALUES } from '../forms/escapes';
import type { Form } from '../forms/form';
import { TextBuilder } from '../text-builder';
import { hasUnseen, isSeen, MAYBE_UNSEEN } from './unseen';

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

export function cannotHold(form: Form, what: string, offset?: number): TransformError {
  return new TransformError(
    `${form.name[0]!.toUpperCase()}${form.name.slice(1)} cannot hold ${what}.`,
    offset,
  );
}

function describe(text: string): string {
  const codePoint = text.codePointAt(0)!;
  if (text === '\n') return 'a line break';
  if (text === '\r') return 'a carriage return, which a CRLF line break has too';
  if (isSurrogate(codePoint)) return `the lone surrogate ${formatCodePoint(codePoint)}`;
  return hasUnseen(text) ? formatCodePoint(codePoint) : quoted(text);
}

interface Table {
  /** Each matches one unit that may need an escape. */
  readable: RegExp;
  ascii: RegExp;
  /** The short spellings, by code point. */
  short: Map<number, string>;
  /** The numbered escapes that were needed so far. */
  numbered: Map<number, string | undefined>;
}

const tables = new WeakMap<Form, Table>();

function makeTable({ escapes, pairs = [], special, close }: Form): Table {
  const short = new Map<number, string>();
  for (const letter of escapes?.short ?? '') {
    if (!escapes?.unwritten?.includes(letter)) {
      short.set((SHORT_VALUES[letter] ?? letter).charCodeAt(0), `\\${letter}`);
    }
  }
  const written = pairs.filter(([, character]) => character !== '').reverse();
  for (const [spelling, character] of written) short.set(character.charCodeAt(0), spelling);
  let always = written.map(([, character]) => character).join('');
  if (escapes?.short.includes('\\')) always += special ? '\\' : `\\${close}`;
  const inContext = special && escapes?.short ? `|${special.source}` : '';
  const matching = (units: string): RegExp =>
    new RegExp(`[${units}${exactly(always)}]${inContext}`, 'g');
  return {
    readable: matching(MAYBE_UNSEEN),
    ascii: matching('\\0-\\x1f\\x7f-\\uffff'),
    short,
    numbered: new Map(),
  };
}

function tableOf(form: Form): Table {
  let table = tables.get(form);
  if (!table) tables.set(form, (table = makeTable(form)));
  return table;
}

/** Refuses a character that the form cannot hold. What the text would close or open is not checked. */
export function spell(
  text: string,
  form: Form,
  spelling: Spelling,
  guard: Guard = 'neither',
): string {
  const forbidden = form.forbidden?.exec(text);
  if (forbidden) throw cannotHold(form, describe(forbidden[0]), forbidden.index);
  const { readable, ascii: beyondAscii, short, numbered } = tableOf(form);
  const { margin = '', crlfAsLf } = spelling;
  const ascii = spelling.ascii || form.isBytes;
  const canTypeLines = form.spansLines && !form.layout?.folds;
  const typesLines = canTypeLines && (spelling.keepsLines || !short.has(0x0a));

  function byNumber(codePoint: number): string | undefined {
    let escape = numbered.get(codePoint);
    if (escape === undefined) {
      escape = form.escapes?.spell?.(codePoint);
      if (codePoint <= 0xffff) numbered.set(codePoint, escape);
    }
    return escape;
  }

  function lineBreakAt(index: number, typed: string): string {
    const next = text[index + 1];
    return next === '\n' || next === '\r' ? typed : typed + margin;
  }

  /** Nothing, where the character stays as it is. */
  function escapeAt(index: number, codePoint: number): string | undefined {
    if (codePoint === 0x0d && text[index + 1] === '\n') {
      if (crlfAsLf) return '';
      if (typesLines && form.keepsCr) return undefined;
    }
    if (codePoint === 0x0a && typesLines) {
      const isKept = form.keepsCr && !(crlfAsLf && text[index - 1] === '\r');
      return lineBreakAt(index, isKept ? '\n' : spelling.lineBreak);
    }
    if (codePoint >= 0x80) {
      if (!ascii && isSeen(text, index, codePoint)) return undefined;
      return byNumber(codePoint) ?? asTyped(index, codePoint);
    }
    // A digit would make `\0` the start of an octal escape.
    const isAmbiguous = codePoint === 0 && /\d/.test(text[index + 1] ?? '');
    return (
      (isAmbiguous ? undefined : short.get(codePoint)) ??
      byNumber(codePoint) ??
      asTyped(index, codePoint)
    );
  }

  function asTyped(index: number, codePoint: number): undefined {
    const character = String.fromCodePoint(codePoint);
    const holdsCr = form.keepsCr && spelling.canHoldLoneCr;
    if (
      codePoint === 0 ||
      codePoint === 0x0a ||
      (codePoint === 0x0d && !holdsCr) ||
      isSurrogate(codePoint)
    ) {
      throw cannotHold(form, describe(character), index);
    }
    if (ascii && codePoint > 0x7f) throw cannotHold(form, `${describe(character)} in ASCII`, index);
    return undefined;
  }

  function guardedAt(index: number, codePoint: number): string {
    const escape = codePoint === 0 ? undefined : short.get(codePoint);
    const separator = form.pairs?.find(([, character]) => character === '')?.[0] ?? '';
    return escape ?? byNumber(codePoint) ?? separator + String.fromCodePoint(codePoint);
  }

  const result = new TextBuilder();
  const candidates = ascii ? beyondAscii : readable;
  let copied = 0;
  const replace = (index: number, escape: string): void => {
    if (index > copied) result.add(text.slice(copied, index));
    result.add(escape);
    copied = index + (text.codePointAt(index)! > 0xffff ? 2 : 1);
  };
  // Only ASCII can run together with its neighbour.
  const canGuard = (index: number): boolean =>
    text.charCodeAt(index) < 0x7f && text[index] !== '\r';
  if ((guard === 'first' || guard === 'both') && canGuard(0))
    replace(0, guardedAt(0, text.charCodeAt(0)));
  const last = text.length - 1;
  const guardsLast = (guard === 'last' || guard === 'both') && last >= copied && canGuard(last);
  const end = guardsLast ? last : text.length;

  for (let index = copied; index < end;) {
    // In a run of letters that all need escapes, there is nothing to search for.
    if (!ascii || text.charCodeAt(index) < 0x80) {
      candidates.lastIndex = index;
      if (!candidates.test(text) || (index = candidates.lastIndex - 1) >= end) break;
    }
    const codePoint = text.codePointAt(index)!;
    const escape = escapeAt(index, codePoint);
    if (escape !== undefined) replace(index, escape);
    index += codePoint > 0xffff ? 2 : 1;
  }
  if (guardsLast) replace(last, guardedAt(last, text.charCodeAt(last)));
  const written = result.toString() + text.slice(copied);
  return form.layout?.protect?.(written, spelling.lineBreak + margin) ?? written;
}
