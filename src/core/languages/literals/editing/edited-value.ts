// The value that an edited plain text stands for. What the user adds is text, and never code.
import { applyEdits, type Edit, lastStartingBy, type Span } from '../../../text/edits';
import { mode, startOf } from '../../lexer/grammar';
import { enter, modeOf } from '../../lexer/token-rules';
import type { Form } from '../forms/form';
import { findLiterals } from '../reading/find';
import { readContent } from '../reading/read';
import type { Value } from '../reading/value';
import type { LineBreak } from '../../../text/lines';
import { align, type Match } from './align';
import type { Located } from './locate';
import { type PlainText, UNSHOWABLE } from './plain-text';

/** How far interpolated code or an escape may grow while it is edited. */
const REACH = 500;
const START = '\uffff';

/** `lineBreak` is the source's, which interpolated code has. */
export function editedValue(
  literal: Located,
  plain: PlainText,
  edited: string,
  lineBreak: LineBreak,
): Value {
  const matches = align(plain.text, edited);
  const holes = holesIn(edited, literal, plain, matches);
  const restored = [...restorations(edited, literal.found.form, plain, matches)].sort(byStart);
  let next = 0;
  const textOf = (within: Span): string => {
    const edits: Edit[] = [];
    for (; (restored[next]?.start ?? Infinity) < within.end; next++) {
      const { start, end } = restored[next]!;
      if (start >= (edits.at(-1)?.end ?? within.start) && end <= within.end)
        edits.push(restored[next]!);
    }
    return applyEdits(edited, edits, within);
  };
  return {
    texts: [...holes, undefined].map((hole, index) =>
      textOf({ start: holes[index - 1]?.end ?? 0, end: hole?.start ?? edited.length }),
    ),
    holes: holes.map(({ start, end }) => edited.slice(start, end).replaceAll('\n', lineBreak)),
  };
}

function byStart(one: Span, other: Span): number {
  return one.start - other.start;
}

/** The match that holds the unit at this offset. */
function matchAt(matches: readonly Match[], offset: number): Match | undefined {
  const match = matches[lastStartingBy(matches, offset)];
  return match && offset < match.end ? match : undefined;
}

function inEditedText(matches: readonly Match[]): Match[] {
  return matches.map(({ start, end, shift }) => ({
    start: start + shift,
    end: end + shift,
    shift: -shift,
  }));
}

/** Gives back what the stand-ins stood for, and makes new line breaks like most of the old. */
function* restorations(
  edited: string,
  form: Form,
  plain: PlainText,
  matches: readonly Match[],
): Generator<Edit> {
  for (const { start, end, text } of plain.standIns) {
    const match = matchAt(matches, start);
    if (!match) continue;
    if (end <= match.end) yield { start: start + match.shift, end: end + match.shift, text };
    else yield* changedEscape(edited, start + match.shift, form);
  }
  if (plain.lineBreak === '\n') return;
  const kept = inEditedText(matches);
  for (const { index } of edited.matchAll(/\n/g))
    if (!matchAt(kept, index)) yield { start: index, end: index + 1, text: plain.lineBreak };
}

/** An escape that was changed into another, as `\x00` into `\x01`. */
function changedEscape(edited: string, offset: number, form: Form): Edit[] {
  const found: Edit[] = [];
  readContent(edited.slice(offset, offset + REACH), form, {
    onRead(start, end, text) {
      if (start === 0 && (text < ' ' || UNSHOWABLE.test(text)))
        found.push({ start: offset, end: offset + end, text });
    },
  });
  return found;
}

/** The interpolations that were left alone, changed where they stand, or moved or copied. */
function holesIn(
  edited: string,
  literal: Located,
  plain: PlainText,
  matches: readonly Match[],
): Span[] {
  const found: Span[] = [];
  const lexedAt = (start: number, known: string): string =>
    codeAtStart(edited.slice(start, start + known.length + REACH), literal);
  for (const hole of plain.holes) {
    const match = matchAt(matches, hole.start);
    if (!match) continue;
    const [start, old] = [hole.start + match.shift, plain.text.slice(hole.start, hole.end)];
    // What is typed right after a variable lengthens its name.
    const code = hole.end < match.end ? old : lexedAt(start, old);
    if (code !== '' && startsAlike(code, old)) found.push({ start, end: start + code.length });
  }
  const kept = inEditedText(matches);
  const spellings = new Set(plain.holes.map(({ start, end }) => plain.text.slice(start, end)));
  const openers = new Set(Array.from(spellings, (spelling) => spelling[0]));
  const lengths = [...new Set(Array.from(spellings, ({ length }) => length))];
  for (let start = 0; start < edited.length && openers.size > 0; start++) {
    if (!openers.has(edited[start])) continue;
    const keptUpTo = matchAt(kept, start)?.end ?? start;
    for (const length of lengths) {
      const code = edited.slice(start, start + length);
      if (start + length > keptUpTo && spellings.has(code) && lexedAt(start, code) === code)
        found.push({ start, end: start + code.length });
    }
  }
  let end = 0;
  return found.sort(byStart).filter((hole) => hole.start >= end && (end = hole.end));
}

/** `{name}` may turn into `{user.name}`, but `{"a": 1}` in its place is text. */
function startsAlike(code: string, old: string): boolean {
  const lead = (text: string): string => /^\W{0,3}/.exec(text)![0];
  return (
    (lead(old).startsWith(lead(code)) && lead(code).length < code.length) ||
    lead(code) === lead(old)
  );
}

/** The whole interpolation that the text starts with, as the literal would read it, or nothing. */
function codeAtStart(text: string, literal: Located): string {
  const first = interpolationsIn(text, literal)[0];
  return first?.start === 0 ? text.slice(0, first.end) : '';
}

/** What would be interpolated code, if the text were typed into the literal as it is. */
export function interpolationsIn(text: string, { found: { form }, dialect }: Located): Span[] {
  // A root that opens the literal at a mark of ours spares knowing how its language would.
  const root = mode('code', () => [enter(START, () => modeOf(form))]);
  const holes: Span[] = [];
  findLiterals(`${START}${text}\n`, startOf({ ...dialect.grammar, root }, dialect.id), {
    onLiteral(found) {
      if (found.start > 0) return;
      for (const { start, end } of found.holes)
        if (end <= START.length + text.length)
          holes.push({ start: start - START.length, end: end - START.length });
    },
  });
  return holes;
}
