// The value of a whole literal.
import type { Span } from '../../../text/edits';
import { quoted } from '../../../text/quoted';
import { TransformError } from '../../../text/transform-error';
import { STRAY_BYTE_BASE } from '../forms/escapes';
import type { Form } from '../forms/form';
import { bodyOf, type Found } from './find';
import { hasSpellings, readContent, type ReadOptions, withoutEndSpace } from './read';

/** Text with interpolated code between. There is one more text than there are holes. */
export interface Value {
  texts: string[];
  /** As typed, with their delimiters. */
  holes: string[];
}

/** Cuts a span of the text at its holes. */
export function splitAtHoles(text: string, { start, end }: Span, holes: readonly Span[]): Value {
  const texts = holes.map((hole, index) => text.slice(holes[index - 1]?.end ?? start, hole.start));
  texts.push(text.slice(holes.at(-1)?.end ?? start, end));
  return { texts, holes: holes.map((hole) => text.slice(hole.start, hole.end)) };
}

export function joinValue({ texts, holes }: Value): string {
  return texts.map((text, index) => text + (holes[index] ?? '')).join('');
}

/** So it is with most literals, and with most texts between holes, of which there can be millions. */
function isOwnValue(typed: string, form: Form): boolean {
  return !form.layout?.opening && !/[\t\n\r]/.test(typed) && !hasSpellings(typed, form);
}

export function valueOf(text: string, literal: Found, options: ReadOptions): Value {
  const { form } = literal;
  const body = bodyOf(text, literal);
  const { texts, holes } = splitAtHoles(text, body, literal.holes);
  const withoutMargin = (lineStart: string): string =>
    `\n${lineStart.slice(1 + body.margin.length)}`;
  const indentations = form.layout?.keepsBlankLines ? /\n(?![^\S\n]*\n)[ \t]+/g : /\n[ \t]+/g;
  const reading = { ...options, followsLayout: true };
  const readPiece = (typed: string, index: number): string => {
    if (isOwnValue(typed, form)) return typed;
    let piece = form.keepsCr ? typed : typed.replaceAll('\r\n', '\n');
    // A block's first line starts here, and has a margin like any other.
    const lineStart = body.isBlock && index === 0 ? '\n' : '';
    piece = lineStart + piece;
    if (body.margin) piece = piece.replace(indentations, withoutMargin);
    piece = (form.prepare?.(piece) ?? piece).slice(lineStart.length);
    if (body.isBlock && form.layout?.trimsLines) piece = withoutEndSpace(piece);
    return readContent(piece, form, reading);
  };
  return { texts: texts.map(readPiece), holes };
}

/** A value that can be written again, or the refusal that says why there is none. */
export function exactValueOf(text: string, literal: Found): Value | TransformError {
  const { form, content, holes } = literal;
  const typed = text.slice(content.start, content.end);
  if (holes.length === 0 && isOwnValue(typed, form)) return { texts: [typed], holes: [] };
  let isExact = true;
  const value = valueOf(text, literal, {
    strayByte: (byte) => (form.isBytes ? String.fromCharCode(STRAY_BYTE_BASE + byte) : undefined),
    onLeft: (_, isError) => (isExact &&= !isError),
  });
  if (isExact) return value;
  return new TransformError(
    `${quoted(typed)} has an escape that stands for no text.`,
    literal.start,
  );
}

export function sameValue(one: Value, other: Value): boolean {
  return (
    one.texts.length === other.texts.length &&
    one.texts.every((text, index) => text === other.texts[index]) &&
    one.holes.every((hole, index) => hole === other.holes[index])
  );
}
