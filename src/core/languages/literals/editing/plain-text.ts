// A literal's value as an editor can hold it.
import { applyEdits, type Edit, offsetMover, type Span } from '../../../text/edits';
import type { LineBreak } from '../../../text/lines';
import { spellUnits } from '../forms/escapes';
import type { Located } from './locate';
import { NOWHERE, type Trace, trace } from './trace';

/** An editor would drop or change these, take the text for binary, or ask to remove them. */
export const UNSHOWABLE = /[\0\r\u2028\u2029\ufeff\ud800-\udfff]/u;
const REPLACED = new RegExp(`\\r\\n|${UNSHOWABLE.source}`, 'gu');

export interface PlainText {
  /** Each line break is a line feed. Interpolated code is as typed. */
  text: string;
  holes: Span[];
  /** The stretches that stand for something else: a CRLF, or a character shown as its escape. */
  standIns: Edit[];
  /** That of most of the value's lines. */
  lineBreak: LineBreak;
  /** The offset in `text` that a place in the source comes to. */
  offsetOf(sourceOffset: number): number;
}

export function plainTextOf(literal: Located, traced: Trace = trace(literal)): PlainText {
  const { texts, holes } = traced.value;
  const edits: Edit[] = [];
  const holeEdits = new Set<Edit>();
  let start = 0;
  texts.forEach((text, index) => {
    for (const { 0: replaced, index: offset } of text.matchAll(REPLACED)) {
      const span = { start: start + offset, end: start + offset + replaced.length };
      edits.push({ ...span, text: replaced === '\r\n' ? '\n' : escapeAt(span, literal, traced) });
    }
    start += text.length;
    if (index === holes.length) return;
    edits.push({ start, end: ++start, text: holes[index]!.replaceAll('\r\n', '\n') });
    holeEdits.add(edits.at(-1)!);
  });
  const move = offsetMover(edits);
  const shown = ({ start, end }: Span): Span => ({ start: move(start), end: move(end) });
  const standIns = edits
    .filter((edit) => !holeEdits.has(edit))
    .map((edit) => ({ ...shown(edit), text: traced.text.slice(edit.start, edit.end) }));
  const crlfCount = standIns.filter(({ text }) => text === '\r\n').length;
  return {
    text: applyEdits(traced.text, edits),
    holes: Array.from(holeEdits, shown),
    standIns,
    lineBreak: 2 * crlfCount >= traced.text.split('\n').length ? '\r\n' : '\n',
    offsetOf: (offset) =>
      move(
        Math.max(
          0,
          traced.sources.findLastIndex((source) => source !== NOWHERE && source <= offset),
        ),
      ),
  };
}

/** The escape as it was typed, where one was. */
function escapeAt(
  { start, end }: Span,
  { text }: Located,
  { sources, text: value }: Trace,
): string {
  const isTraced = sources[start] !== NOWHERE && sources[end] !== NOWHERE;
  const typed = isTraced ? text.slice(sources[start], sources[end]) : '';
  return /^[!-~]+$/.test(typed) ? typed : spellUnits(value.charCodeAt(start));
}
