// Writes a new value into a literal's own form, and keeps what was typed for the parts that stay.
import type { Span } from '../../../text/edits';
import type { Form } from '../forms/form';
import type { Value } from '../reading/value';
import { type Guard, spell, type Spelling } from '../writing/spell';
import { isInPair, type Match } from './align';
import { HOLE, NOWHERE, type Trace } from './trace';

/** How new text is kept from running together with its neighbours. */
export interface Seams {
  /** How many of the characters on either side are written anew with it. */
  reach: number;
  /** Those may be escapes. */
  takesEscapes?: boolean;
  guard: Guard;
}

export interface Splicing {
  source: string;
  traced: Trace;
  form: Form;
  value: Value;
  /** Between the traced text and the new value's, which has its holes marked in the same way. */
  matches: readonly Match[];
  spelling: Spelling;
}

/** The literal's new body. It may not read back as the value: that is for the caller to check. */
export function splice(splicing: Splicing, seams: Seams): string {
  const { source, traced, form, value, spelling } = splicing;
  const { sources, body } = traced;
  const lines = new Lines(body.margin, body.isBlock);
  const addTyped = (start: number, end: number): void =>
    lines.add(source.slice(start, end), source[start - 1] === '\n');
  const addNew = (text: string): void => {
    if (text === '') return;
    const spelled = spell(text, form, { ...spelling, margin: body.margin }, seams.guard);
    // Whether the last line needs its margin depends on what comes next.
    lines.add(
      spelled.endsWith(`\n${body.margin}`)
        ? spelled.slice(0, spelled.length - body.margin.length)
        : spelled,
    );
  };

  const joined = value.texts.join(HOLE);
  const kept = keptParts(splicing, joined, seams);
  let [done, next] = [0, 0];
  value.texts.forEach((text, index) => {
    const end = done + text.length;
    for (let part; (part = kept[next]) && part.end + part.shift <= end; next++) {
      addNew(joined.slice(done, part.start + part.shift));
      addTyped(sources[part.start]!, sources[part.end]!);
      done = part.end + part.shift;
    }
    addNew(joined.slice(done, end));
    lines.add(value.holes[index] ?? '');
    done = end + HOLE.length;
  });
  const tail = source.slice(sources.at(-1), body.end);
  // The indentation of the closer's line may be what tells the margin.
  if (tail === '' && !form.layout?.closerTakes) lines.indent();
  else addTyped(sources.at(-1)!, body.end);
  return lines.text;
}

/** The matches, less their holes, their reach, and the escapes that they hold only a part of. */
function keptParts({ source, traced, matches }: Splicing, joined: string, seams: Seams): Match[] {
  const { sources, text } = traced;
  const isEdge = (offset: number): boolean =>
    sources[offset] !== NOWHERE && !isInPair(text, offset);
  const canTake = (offset: number): boolean =>
    seams.takesEscapes || source.slice(sources[offset], sources[offset + 1]) === text[offset];
  return matches.flatMap(({ start, end, shift }) => {
    const [first, last] = [start, end];
    if (start > 0 || shift !== 0)
      while (start < Math.min(end, first + seams.reach) && canTake(start)) start++;
    if (end < text.length || end + shift < joined.length)
      while (end > Math.max(start, last - seams.reach) && canTake(end - 1)) end--;
    return betweenHoles(text, { start, end }).flatMap(({ start, end }) => {
      while (start < end && !isEdge(start)) start++;
      while (end > start && !isEdge(end)) end--;
      return start < end ? [{ start, end, shift }] : [];
    });
  });
}

function betweenHoles(text: string, span: Span): Span[] {
  let next = span.start;
  return text
    .slice(span.start, span.end)
    .split(HOLE)
    .map(({ length }) => ({ start: next, end: (next += length + HOLE.length) - HOLE.length }));
}

/** Joins stretches of a body, so that each line has the margin once. */
class Lines {
  text: string = '';

  constructor(
    private readonly margin: string,
    private isAtStart: boolean,
  ) {}

  /** A stretch that started a line before comes with its margin. */
  add(stretch: string, hasMargin: boolean = false): void {
    if (stretch === '') return;
    if (!hasMargin && !/^\r?\n/.test(stretch)) this.indent();
    const extra =
      hasMargin && !this.isAtStart ? /^[ \t]*/.exec(stretch.slice(0, this.margin.length))![0] : '';
    this.text += stretch.slice(extra.length);
    this.isAtStart = stretch.endsWith('\n');
  }

  indent(): void {
    if (this.isAtStart) this.text += this.margin;
  }
}
