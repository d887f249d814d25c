// Turns what is typed in a literal into the text that it stands for.
import { exactly } from '../../lexer/grammar';
import { cStyleEscapes } from '../../dialects/c-style';
import { type Escapes, markOf, type Reading, SHORT_VALUES, utf8Of } from '../forms/escapes';
import type { Form } from '../forms/form';
import { TextBuilder } from '../../../text/text-builder';

export interface ReadOptions {
  /** The text may come from anywhere, so escapes of UTF-8 are read as that in every language. */
  isLoose?: boolean;
  /** Line breaks and the space around them are read as the form's layout says. */
  followsLayout?: boolean;
  /** Leaves the escape of a carriage return that no line feed follows. */
  leavesLoneCr?: boolean;
  /** What a byte that is no part of UTF-8 stands for. By default its escape is left. */
  strayByte?(byte: number): string | undefined;
  /** Hears of each stretch that does not stand for itself, in order. */
  onRead?(start: number, end: number, value: string): void;
  /** Hears of each escape that is left as typed. `isError` is false where compilers do the same. */
  onLeft?(offset: number, isError: boolean): void;
}

interface Escape {
  value: Reading;
  end: number;
}

const LINE_BREAK = /\r?\n/y;
const LINE_BREAK_AND_SPACE = /\r?\n[ \t\r\n]*/y;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** The escape whose mark is at `index`, if there is one that the language defines. */
function escapeAt(text: string, index: number, escapes: Escapes): Escape | undefined {
  const mark = markOf(escapes);
  const start = index + mark.length;
  const letter = text[start];
  if (!text.startsWith(mark, index) || letter === undefined) return undefined;
  const short = escapes.short.includes(letter)
    ? { value: SHORT_VALUES[letter] ?? letter, end: start + 1 }
    : undefined;
  if (short && letter !== '0') return short;
  for (const { pattern, read } of escapes.long ?? []) {
    const digits = matchAt(pattern, text, start)?.[1];
    const value = digits === undefined ? undefined : read(digits);
    if (value !== undefined) return { value, end: pattern.lastIndex };
  }
  if (escapes.continuesLines) {
    const joint = escapes.continuesLines === 'trimming' ? LINE_BREAK_AND_SPACE : LINE_BREAK;
    if (matchAt(joint, text, start)) return { value: '', end: joint.lastIndex };
  }
  if (escapes.others !== 'dropped' || startsLongEscape(letter, escapes)) return short;
  return short ?? { value: letter, end: start + 1 };
}

function startsLongEscape(letter: string, { long = [] }: Escapes): boolean {
  return letter !== '(' && long.some(({ pattern }) => pattern.source[0] === letter);
}

/** The character that the byte escapes from `index` on spell in UTF-8. */
function utf8At(text: string, index: number, escapes: Escapes): Escape | undefined {
  let escape = escapeAt(text, index, escapes);
  const lead = escape?.value;
  if (typeof lead !== 'number' || lead < 0xc2 || lead > 0xf4) return undefined;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let codePoint = lead & (0x7f >> length);
  for (let count = 1; count < length; count++) {
    escape = escapeAt(text, escape!.end, escapes);
    if (typeof escape?.value !== 'number' || escape.value >> 6 !== 2) return undefined;
    codePoint = (codePoint << 6) | (escape.value & 0x3f);
  }
  const isValid = codePoint <= 0x10ffff && utf8Of(codePoint).length === length;
  const value = isValid ? String.fromCodePoint(codePoint) : undefined;
  return value?.isWellFormed() ? { value, end: escape!.end } : undefined;
}

function textAt(
  text: string,
  index: number,
  escapes: Escapes,
  options: ReadOptions,
): Escape | undefined {
  const mayBeByte = options.isLoose && 'x23'.includes(text[index + 1] ?? ' ');
  const escape =
    (mayBeByte && utf8At(text, index, cStyleEscapes)) || escapeAt(text, index, escapes);
  if (typeof escape?.value !== 'number') return escape;
  const { value: byte, end } = escape;
  if (byte < 0x80) return { value: String.fromCharCode(byte), end };
  return utf8At(text, index, escapes) ?? { value: options.strayByte?.(byte), end };
}

const markPatterns = new WeakMap<Form, RegExp>();

/** Matches wherever something does not stand for itself. */
function marksOf(form: Form): RegExp {
  let marks = markPatterns.get(form);
  if (!marks) {
    const sources = (form.pairs ?? []).map(([spelling]) => exactly(spelling));
    if (form.escapes) sources.push(exactly(markOf(form.escapes)));
    if (form.layout?.trimsLines) sources.push('\\r?\\n');
    markPatterns.set(form, (marks = new RegExp(sources.join('|') || '[]', 'g')));
  }
  return marks;
}

export function hasSpellings(text: string, form: Form): boolean {
  return text !== '' && text.search(marksOf(form)) >= 0;
}

export function withoutEndSpace(text: string): string {
  let end = text.length;
  while (text[end - 1] === ' ' || text[end - 1] === '\t') end--;
  return text.slice(0, end);
}

/** Reads content that has no interpolated code in it. */
export function readContent(text: string, form: Form, options: ReadOptions = {}): string {
  const { escapes, pairs, layout } = form;
  const marks = marksOf(form);
  const result = new TextBuilder();
  let copied = 0;
  const replace = (start: number, end: number, value: string): void => {
    options.onRead?.(start, end, value);
    result.copy(text, copied, start);
    result.add(value);
    copied = marks.lastIndex = end;
  };

  function readEscape(index: number, escapes: Escapes): void {
    const escape = textAt(text, index, escapes, options);
    if (typeof escape?.value === 'string' && !isLeftCr(escape, escapes)) {
      return replace(index, escape.end, escape.value);
    }
    if (escapes.others === 'ordinary' && !escape) return;
    const isLenient =
      escapes.others === 'lenient' && !startsLongEscape(text[index + 1] ?? '', escapes);
    options.onLeft?.(index, !isLenient || escape !== undefined);
  }

  function isLeftCr({ value, end }: Escape, escapes: Escapes): boolean {
    if (value !== '\r' || !options.leavesLoneCr) return false;
    return text[end] !== '\n' && textAt(text, end, escapes, options)?.value !== '\n';
  }

  function readLineBreak(index: number): void {
    const start = copied + withoutEndSpace(text.slice(copied, index)).length;
    if (!layout?.folds) return replace(start, marks.lastIndex, '\n');
    const [gap] = matchAt(LINE_BREAK_AND_SPACE, text, index)!;
    replace(start, index + gap.length, gap.replace(/[^\n]+/g, '').slice(1) || ' ');
  }

  marks.lastIndex = 0;
  for (let match; (match = marks.exec(text));) {
    const [mark] = match;
    if (escapes && mark === markOf(escapes)) readEscape(match.index, escapes);
    else if (!mark.endsWith('\n')) {
      replace(match.index, marks.lastIndex, pairs!.find(([spelling]) => spelling === mark)![1]);
    } else if (options.followsLayout) readLineBreak(match.index);
  }
  return result.toString() + text.slice(copied);
}
