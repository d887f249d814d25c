// Fits text into a literal that exists, so that it joins with nothing on either side.
import { lastStartingBy, type Span } from '../../../text/edits';
import { quoted } from '../../../text/quoted';
import { TransformError } from '../../../text/transform-error';
import { breaksIn, tokensIn } from './breaks';
import type { Body, Found } from '../reading/find';
import type { Form } from '../forms/form';
import { readContent, withoutEndSpace } from '../reading/read';
import { cannotHold } from './refusal';
import { checkIsOneCharacter } from './write';
import { GUARDS, spell, type Spelling } from './spell';
import { joinValue, splitAtHoles, type Value } from '../reading/value';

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
  /** The part of the margin that its line still lacks. */
  missingMargin: string;
  /** All the content before it, near the start of a literal that a line break could make a block. */
  lead?: string;
}

const BLANK_LINE = /^[^\S\n]*\n/;

/** More than any escape or delimiter takes. */
const REACH = 120;

/** A place at most `REACH` before `position` that is in no token, given an earlier such place. */
function boundaryBefore(text: string, form: Form, earlier: number, position: number): number {
  const wanted = position - REACH;
  if (wanted <= earlier) return earlier;
  for (const { start, end } of tokensIn(text.slice(earlier, position), form)) {
    if (earlier + end > wanted) return Math.min(earlier + start, wanted);
  }
  return wanted;
}

function missingMargin(text: string, position: number, margin: string): string {
  const behind = text.slice(Math.max(0, position - margin.length), position);
  const indentation = /\n([ \t]*)$/.exec(behind)?.[1];
  return indentation === undefined ? '' : margin.slice(indentation.length);
}

/** Gives a literal's seams, for spans in order. A span that starts or ends in code has none. */
export function seamsOf(
  text: string,
  literal: Found,
  { start, isBlock, margin }: Body,
): (span: Span) => Seam | undefined {
  const { holes, form } = literal;
  let boundary = start;
  return (span) => {
    const previous = lastStartingBy(holes, span.start - 1);
    const last = lastStartingBy(holes, span.end - 1);
    const hole = holes[previous];
    if ((hole?.end ?? 0) > span.start || (holes[last]?.end ?? 0) > span.end) return undefined;
    // A variable has no closer, so what follows it could lengthen its name.
    const isClosed = hole && !form.chainsSubscripts && /[)\]}`]/.test(text[hole.end - 1]!);
    const codeEnd = isClosed ? hole.end : hole?.start;
    boundary = boundaryBefore(text, form, Math.max(boundary, codeEnd ?? 0), span.start);
    return {
      before: text.slice(boundary, span.start),
      after: text.slice(span.end, Math.min(span.end + REACH, holes[last + 1]?.end ?? literal.end)),
      selected: text.slice(span.start, span.end),
      holes: holes
        .slice(previous + 1, last + 1)
        .map(({ start, end }) => ({ start: start - span.start, end: end - span.start })),
      margin: form.layout?.closerTakes && !isBlock ? undefined : margin,
      missingMargin: missingMargin(text, span.start, margin),
      lead: isBlock || span.start - start > REACH ? undefined : text.slice(start, span.start),
    };
  };
}

/** Cuts the text at its interpolated code, if it is what was selected and not a paste or a step's result. */
export function piecesOf(text: string, seam: Seam | undefined): Value {
  return splitAtHoles(
    text,
    { start: 0, end: text.length },
    seam?.selected === text ? seam.holes : [],
  );
}

/** Whether the pieces mean the same side by side as they do alone. */
function staysApart(pieces: readonly string[], form: Form): boolean {
  const read = (piece: string): string => readContent(piece, form, { followsLayout: true });
  return [read, form.protect].every(
    (change) => !change || change(pieces.join('')) === pieces.map(change).join(''),
  );
}

/** Whether `written` neither makes nor unmakes a token that closes the literal or opens code. */
function keepsBreaks(before: string, written: string, after: string, form: Form): boolean {
  const listed = (content: string, offset: number): string[] =>
    Array.from(breaksIn(content, form), ({ start, end }) => `${offset + start}-${offset + end}`);
  // Quotes at the end of `before` close nothing if more follow.
  const starts = new Set(Array.from(breaksIn(before + after, form), ({ start }) => start));
  const apart = [
    ...listed(before, 0).filter((span) => starts.has(parseInt(span))),
    ...listed(after, before.length + written.length),
  ];
  return listed(before + written + after, 0).join() === apart.join();
}

/** Whether `written` completes what the form cannot hold, with what is beside it. */
function makesForbidden(
  before: string,
  written: string,
  after: string,
  { forbidden }: Form,
): boolean {
  const count = (content: string): number =>
    content.match(new RegExp(forbidden!, `g${forbidden!.flags}`))?.length ?? 0;
  return forbidden !== undefined && count(before + written + after) > count(before + after);
}

function fit(text: string, form: Form, before: string, after: string, spelling: Spelling): string {
  // At the start of a line, white space could be taken for the margin.
  const startsWithMargin = spelling.margin && /^[ \t]/.test(text) && /(?:^|\n)[ \t]*$/.test(before);
  // A block that trims its lines trims the last one too.
  const next =
    form.layout?.opening && form.layout.trimsLines ? after.replace(form.close, '\n') : after;
  for (const guard of startsWithMargin ? (['first', 'both'] as const) : GUARDS) {
    const written = spell(text, form, spelling, guard);
    const endsInMargin = written.endsWith(`\n${spelling.margin ?? ''}`);
    const content = endsInMargin ? withoutEndSpace(written) : written;
    if (makesForbidden(before, written, after, form)) continue;
    if (staysApart([before, content, next], form) && keepsBreaks(before, written, after, form))
      return written;
  }
  const plain = spell(text, form, spelling);
  const [first] = breaksIn(plain, form);
  throw cannotHold(
    form,
    `${quoted(first ? plain.slice(first.start, first.end) : text)} at this place`,
  );
}

/** Where a blank line keeps its indentation, the text may leave none that has only the margin. */
function withBareBlankLines(written: string, form: Form, { before, after, margin }: Seam): string {
  if (!form.layout?.keepsBlankLines || !margin) return written;
  const lineStart = written.lastIndexOf('\n') + 1;
  const endsBlank = lineStart > 0 && BLANK_LINE.test(written.slice(lineStart) + after);
  const startsBlank =
    /\n[ \t]+$/.test(before) && BLANK_LINE.test(written) && !BLANK_LINE.test(after);
  if (startsBlank || (endsBlank && written.slice(lineStart) !== margin))
    throw cannotHold(form, 'a blank line at this place');
  return endsBlank ? written.slice(0, lineStart) : written;
}

/** What to type at a seam so that the literal's value gets just this text. */
export function insertInto(text: string, literalForm: Form, seam: Seam, given: Spelling): string {
  const { before, after, selected, margin, lead } = seam;
  if (text === '') return text;
  const form = margin === undefined ? { ...literalForm, spansLines: false } : literalForm;
  if (
    !staysApart([before, (selected + after).slice(0, REACH)], {
      ...form,
      layout: undefined,
      protect: undefined,
    })
  ) {
    throw new TransformError('The cursor is in the middle of an escape.');
  }
  if (seam.missingMargin && text !== selected && /^[ \t]+[^ \t\r\n]/.test(after))
    throw new TransformError(`The cursor is in the indentation of ${form.name}.`);
  if (form.character)
    checkIsOneCharacter(readContent(before + after.slice(0, -1), form) + text, form);
  if (form.isBytes && !text.isWellFormed()) throw cannotHold(form, 'a lone surrogate');
  // Plain quotes that may span lines are seldom meant to.
  const keepsLines =
    form.close.length !== 1 || form.close === '`' || /\n/.test(before + selected + after);
  if (text !== selected) {
    const written = fit(text, form, before, after, { ...given, keepsLines, margin });
    const opensBlock = lead !== undefined && form.layout?.opening?.test(lead + written + after);
    if (!opensBlock) return seam.missingMargin + withBareBlankLines(written, form, seam);
    if (lead === '') return given.lineBreak + written;
    return fit(text, { ...form, spansLines: false }, before, after, given);
  }
  // Text that is escaped where it stands has its indentation and its line breaks already.
  const spelling = { ...given, keepsLines, crlfAsLf: true };
  const { texts, holes } = piecesOf(text, seam);
  const fitted = texts.map((piece, index) =>
    fit(piece, form, index === 0 ? before : '', holes[index] ?? after, spelling),
  );
  return joinValue({ texts: fitted, holes });
}
