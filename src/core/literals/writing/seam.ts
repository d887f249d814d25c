// Fits text into a literal that exists, so that it joins with nothing on either side.
import { modeOf } from '../../syntax/rules';
import { lastStartingBy, type Span } from '../../text/edits';
import { quoted } from '../../text/quoted';
import { TransformError } from '../../transform-error';
import { breaksIn } from './breaks';
import type { Found } from '../reading/find';
import type { Form } from '../forms/form';
import { readContent } from '../reading/read';
import { cannotHold, GUARDS, spell, type Spelling } from './spell';
import { joinValue, splitAtHoles } from '../reading/value';

/** What surrounds a cursor or a selection in a literal. */
export interface Seam {
  /** The source just before and just after. */
  before: string;
  after: string;
  selected: string;
  /** The interpolated code in `selected`, counted from its start. */
  holes: Span[];
  /** The indentation that each line of the literal loses, or nothing if it must stay on one line. */
  margin: string | undefined;
}

/** More than any escape or delimiter takes. */
const REACH = 120;

/** A place at most `REACH` before `position` that is in no token, given an earlier such place. */
function boundaryBefore(text: string, form: Form, earlier: number, position: number): number {
  const wanted = position - REACH;
  if (wanted <= earlier) return earlier;
  for (const token of text.slice(earlier, position).matchAll(modeOf(form).table().tokens)) {
    const start = earlier + token.index;
    if (start + token[0].length > wanted) return Math.min(start, wanted);
  }
  return wanted;
}

/** Gives a literal's seams, for spans in order. A span that starts or ends in code has none. */
export function seamsOf(
  text: string,
  literal: Found,
  start: number,
  margin?: string,
): (span: Span) => Seam | undefined {
  const { holes, form } = literal;
  let boundary = start;
  return (span) => {
    const previous = lastStartingBy(holes, span.start - 1);
    const last = lastStartingBy(holes, span.end - 1);
    const hole = holes[previous];
    if ((hole?.end ?? 0) > span.start || (holes[last]?.end ?? 0) > span.end) return undefined;
    // A variable has no closer, so what follows it could lengthen its name.
    const codeEnd = hole && /[)\]}`]/.test(text[hole.end - 1]!) ? hole.end : hole?.start;
    boundary = boundaryBefore(text, form, Math.max(boundary, codeEnd ?? 0), span.start);
    return {
      before: text.slice(boundary, span.start),
      after: text.slice(span.end, Math.min(span.end + REACH, holes[last + 1]?.end ?? literal.end)),
      selected: text.slice(span.start, span.end),
      holes: holes
        .slice(previous + 1, last + 1)
        .map(({ start, end }) => ({ start: start - span.start, end: end - span.start })),
      margin,
    };
  };
}

/** Whether the pieces mean the same side by side as they do alone. */
function staysApart(pieces: readonly string[], form: Form): boolean {
  const read = (piece: string): string => readContent(piece, form, { followsLayout: true });
  return read(pieces.join('')) === pieces.map(read).join('');
}

/** Whether `written` neither makes nor unmakes a token that closes the literal or opens code. */
function keepsBreaks(before: string, written: string, after: string, form: Form): boolean {
  const listed = (content: string, offset: number): string[] =>
    Array.from(breaksIn(content, form), ({ start, end }) => `${offset + start}-${offset + end}`);
  const apart = [...listed(before, 0), ...listed(after, before.length + written.length)];
  const isContinuation = (place: string): boolean =>
    (before + written).startsWith('\\', parseInt(place));
  const together = listed(before + written + after, 0).filter(
    (place) => apart.includes(place) || !isContinuation(place),
  );
  return together.join() === apart.join();
}

function fit(text: string, form: Form, before: string, after: string, spelling: Spelling): string {
  // At the start of a line, white space could be taken for the margin.
  const startsWithMargin = spelling.margin && /^[ \t]/.test(text) && /(?:^|\n)[ \t]*$/.test(before);
  for (const guard of startsWithMargin ? (['first', 'both'] as const) : GUARDS) {
    const written = spell(text, form, spelling, guard);
    if (staysApart([before, written, after], form) && keepsBreaks(before, written, after, form))
      return written;
  }
  const [first] = breaksIn(spell(text, form, spelling), form);
  throw cannotHold(
    form,
    `${quoted(first ? text.slice(first.start, first.end) : text)} at this place`,
  );
}

/** The part of the margin that the cursor's line still lacks. */
function missingMargin({ before, margin = '' }: Seam): string {
  const indentation = before.slice(before.lastIndexOf('\n') + 1);
  return /[^ \t]/.test(indentation) ? '' : margin.slice(indentation.length);
}

/** What to type at a seam so that the literal's value gets just this text. */
export function insertInto(text: string, literalForm: Form, seam: Seam, given: Spelling): string {
  const { before, after, selected, margin } = seam;
  const form = margin === undefined ? { ...literalForm, spansLines: false } : literalForm;
  if (!staysApart([before, (selected + after).slice(0, REACH)], { ...form, layout: undefined })) {
    throw new TransformError('The cursor is in the middle of an escape.');
  }
  // Plain quotes that may span lines are seldom meant to.
  const keepsLines =
    form.close.length !== 1 || form.close === '`' || /\n/.test(before + selected + after);
  if (text !== selected) {
    return missingMargin(seam) + fit(text, form, before, after, { ...given, keepsLines, margin });
  }
  // Text that is escaped where it stands has its indentation and its line breaks already.
  const spelling = { ...given, keepsLines, crlfAsLf: true };
  const { texts, holes } = splitAtHoles(text, { start: 0, end: text.length }, seam.holes);
  const fitted = texts.map((piece, index) =>
    fit(piece, form, index === 0 ? before : '', holes[index] ?? after, spelling),
  );
  return joinValue({ texts: fitted, holes });
}
