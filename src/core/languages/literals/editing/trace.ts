// Traces each character of a literal's value back to what was typed for it.
import { applyEdits, type Edit, type Span } from '../../../text/edits';
import type { Form } from '../forms/form';
import { type Body, bodyOf } from '../reading/find';
import { readContent } from '../reading/read';
import { type Value, valueOf } from '../reading/value';
import { differences } from './align';
import type { Located } from './locate';

/** Stands for interpolated code in a traced text. */
export const HOLE = '\ufffc';
/** The source of an offset that lies within one escape. */
export const NOWHERE = -1;

interface Traced {
  text: string;
  /** For each offset, the end too, its offset in the source. A margin goes with what follows it. */
  sources: Int32Array;
}

export interface Trace extends Traced {
  value: Value;
  body: Body;
  /** Where an escape stands for no text, such as a lone byte. The value has it as typed. */
  unreadAt: number | undefined;
}

export function trace({ text, found }: Located): Trace {
  const { form, holes } = found;
  const body = bodyOf(text, found);
  const value = valueOf(text, found, {});
  const joined = value.texts.join(HOLE);
  const sources = new Int32Array(joined.length + 1);
  let unreadAt: number | undefined;
  let done = 0;
  value.texts.forEach((wanted, index) => {
    const span = {
      start: holes[index - 1]?.end ?? body.start,
      end: holes[index]?.start ?? body.end,
    };
    const typed = asTyped(text, span);
    const laidOut = edited(typed, layoutIn(typed.text, form, body, index === 0));
    const escapes: Edit[] = [];
    readContent(laidOut.text, form, {
      followsLayout: true,
      onRead: (start, end, text) => escapes.push({ start, end, text }),
      onLeft: (offset, isError) => (unreadAt ??= isError ? laidOut.sources[offset] : undefined),
    });
    const read = edited(laidOut, escapes);
    // What else a language does, such as folding lines, shows in the value.
    sources.set(edited(read, differences(read.text, wanted)).sources, done);
    done += wanted.length + HOLE.length;
  });
  return { text: joined, sources, value, body, unreadAt };
}

function asTyped(text: string, { start, end }: Span): Traced {
  const sources = new Int32Array(end - start + 1).map((_, index) => start + index);
  return { text: text.slice(start, end), sources };
}

/** The margins, and the carriage returns that are no part of the value. */
function* layoutIn(typed: string, form: Form, body: Body, isFirst: boolean): Generator<Edit> {
  const lineStart = body.isBlock && isFirst ? '(?<![^\\n])' : '(?<=\\n)';
  const layout = new RegExp(`\\r\\n|${lineStart}[ \\t]+`, 'g');
  for (const { 0: match, index: start } of typed.matchAll(layout)) {
    if (match === '\r\n') {
      if (!form.keepsCr) yield { start, end: start + 2, text: '\n' };
    } else if (body.margin) {
      yield { start, end: start + Math.min(match.length, body.margin.length), text: '' };
    }
  }
}

function edited(before: Traced, given: Iterable<Edit>): Traced {
  const edits = [...given];
  if (edits.length === 0) return before;
  const text = applyEdits(before.text, edits);
  const sources = new Int32Array(text.length + 1).fill(NOWHERE);
  const theEnd = { start: before.text.length, end: before.text.length, text: '' };
  let [from, to] = [0, 0];
  for (const edit of [...edits, theEnd]) {
    // After a deletion the offset has two sources, and keeps the earlier.
    const earlier = sources[to]!;
    sources.set(before.sources.subarray(from, edit.start + 1), to);
    if (earlier !== NOWHERE) sources[to] = earlier;
    to += edit.start - from + edit.text.length;
    from = edit.end;
  }
  return { text, sources };
}
