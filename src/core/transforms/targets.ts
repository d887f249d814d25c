// Decides what text a transform works on, given the selections.
import { languageOf } from '../languages';
import { findPlaces, type Place } from '../languages/literals/places';
import type { Span } from '../text/edits';
import { onFirstUse } from '../text/on-first-use';
import type { Context, Scope } from './declaration';
import { findSurroundings } from './prose/surroundings';

export type Target = Span & Place & Pick<Context, 'surroundings'>;

const WORD_PART = /[\p{L}\p{M}\p{N}\p{Join_Control}_$]/u;
const WORD_LINK = /[-'’]/;
const COMMENT_MARKER = /^(?:\/\/|#|--|;|%|\*)/;

/**
 * Ordered and disjoint, none of them empty. A cursor takes what `scope` names.
 * Past `lexedLength` no literal is looked for, which is quicker and less exact.
 */
export function findTargets(
  text: string,
  language: string,
  selections: readonly Span[],
  scope: Scope,
  lexedLength: number = Infinity,
): Target[] {
  // Only these need the lexer, which has to read the document from its start.
  const placesOf = (spans: readonly Span[], wanted: boolean): Place[] =>
    wanted && spans.every(({ end }) => end <= lexedLength)
      ? findPlaces(text, language, spans)
      : spans.map(() => ({ language }));
  const takesLiterals = scope.startsWith('literal');
  const ordered = inOrder(selections);
  const { kind } = languageOf(language);
  const staysInLiterals = scope.startsWith('prose') && kind === 'code';
  const places = placesOf(
    ordered,
    (takesLiterals || staysInLiterals) && ordered.some(({ start, end }) => start === end),
  );
  let taken: Span | undefined;
  const widened = ordered.map((selection, index) => {
    if (scope === 'lines' && (selection.start < selection.end || ordered.length > 1))
      return wholeLines(text, selection);
    if (selection.start < selection.end) return selection;
    const { nearby, inside } = places[index]!;
    if (nearby && takesLiterals) return scope === 'literal' ? nearby : nearby.content;
    if (!taken || selection.start > taken.end) taken = around(text, selection.start, scope);
    return inside ? overlap(taken, inside.content) : taken;
  });
  const spans = merged(inOrder(widened));
  const surroundings = onFirstUse(() => findSurroundings(text, language, spans));
  const isLexed = spans.every(({ start }) => start <= lexedLength);
  return placesOf(spans, takesLiterals || kind === 'markdown').map((place, index) => ({
    ...place,
    ...spans[index]!,
    surroundings: isLexed ? () => surroundings()[index]! : undefined,
  }));
}

function inOrder(spans: readonly Span[]): Span[] {
  return spans.toSorted((one, other) => one.start - other.start);
}

function merged(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const { start, end } of spans) {
    const last = result.at(-1);
    if (last && start < last.end) last.end = Math.max(last.end, end);
    else if (start < end) result.push({ start, end });
  }
  return result;
}

function overlap(one: Span, other: Span): Span {
  return { start: Math.max(one.start, other.start), end: Math.min(one.end, other.end) };
}

function around(text: string, offset: number, scope: Scope): Span {
  if (scope === 'word') return wordAt(text, offset);
  return scope.endsWith('paragraph') || scope === 'lines'
    ? paragraphAt(text, offset)
    : withoutMargins(text, lineAt(text, offset));
}

function wordAt(text: string, offset: number): Span {
  const isPart = (index: number): boolean => {
    const startsEarlier = (text.codePointAt(index - 1) ?? 0) > 0xffff;
    const codePoint = text.codePointAt(startsEarlier ? index - 1 : index);
    return codePoint !== undefined && WORD_PART.test(String.fromCodePoint(codePoint));
  };
  const inWord = (index: number): boolean =>
    isPart(index) || (WORD_LINK.test(text.charAt(index)) && isPart(index - 1) && isPart(index + 1));
  let start = offset;
  let end = offset;
  while (inWord(start - 1)) start--;
  while (inWord(end)) end++;
  return { start, end };
}

function lineAt(text: string, offset: number): Span {
  const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  const end = text.indexOf('\n', offset);
  return { start, end: end < 0 ? text.length : end };
}

/** A selection within one line stays as it is, and so does an end at the start of a line. */
function wholeLines(text: string, { start, end }: Span): Span {
  if (start < end && !text.slice(start, end).includes('\n')) return { start, end };
  const lineEnd = start < end && text[end - 1] === '\n' ? end : lineAt(text, end).end;
  return {
    start: lineAt(text, start).start,
    end: text[lineEnd - 1] === '\r' ? lineEnd - 1 : lineEnd,
  };
}

function withoutMargins(text: string, { start, end }: Span): Span {
  while (start < end && ' \t\r'.includes(text[start]!)) start++;
  while (start < end && ' \t\r'.includes(text[end - 1]!)) end--;
  return { start, end };
}

/** Ends at a blank line, and where a comment meets code. */
function paragraphAt(text: string, offset: number): Span {
  const markerOf = (line: Span): string | undefined => {
    const content = text.slice(line.start, line.end).trim();
    return content === '' ? undefined : (COMMENT_MARKER.exec(content)?.[0] ?? '');
  };
  let first = lineAt(text, offset);
  let last = first;
  const marker = markerOf(first);
  if (marker === undefined) return { start: offset, end: offset };
  while (first.start > 0 && markerOf(lineAt(text, first.start - 1)) === marker)
    first = lineAt(text, first.start - 1);
  while (last.end < text.length && markerOf(lineAt(text, last.end + 1)) === marker)
    last = lineAt(text, last.end + 1);
  return { start: first.start, end: withoutMargins(text, last).end };
}
