import { formatCodePoint } from '../../../text/character-names';
import { quoted } from '../../../text/quoted';
import { TransformError } from '../../../text/transform-error';
import { isSurrogate } from '../forms/escapes';
import type { Form } from '../forms/form';
import { hasUnseen } from './unseen';

export function cannotHold({ name }: Form, what: string, offset?: number): TransformError {
  return new TransformError(
    `${name[0]!.toUpperCase()}${name.slice(1)} cannot hold ${what}.`,
    offset,
  );
}

export function describe(text: string): string {
  if (text === '') return 'an empty text';
  const codePoint = text.codePointAt(0)!;
  if (text === '\n') return 'a line break';
  if (text === '\r') return 'a carriage return, which a CRLF line break has too';
  if (isSurrogate(codePoint)) return `the lone surrogate ${formatCodePoint(codePoint)}`;
  return hasUnseen(text) ? formatCodePoint(codePoint) : quoted(text);
}
