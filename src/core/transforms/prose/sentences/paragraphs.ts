import type { Span } from '../../../text/edits';
import { languageOf } from '../../../languages';
import { continuesList, type ListMarker, listMarkerAt, startsList } from './list-markers';
import type { Prose, ProseLine } from '../index';

/** Lines that run on: a paragraph, a list item or a heading. No sentence goes beyond one. */
export interface Paragraph extends Span {
  /** The text of the span, with spaces in place of the comment markers inside it. */
  prose: string;
  /** The prose, with stand-ins for what is verbatim. */
  masked: string;
  /** What a further line would start with. Undefined where there can be none, as in a heading. */
  margin?: string;
  listMarker?: ListMarker;
}

export function* findParagraphs(
  prose: Prose,
  joinParagraphs: boolean = false,
): Generator<Paragraph> {
  const { text } = prose;
  const markdown = languageOf(prose.language).kind === 'markdown';
  let lines: ProseLine[] = [];
  let listMarker: ListMarker | undefined;
  let lastListMarker: ListMarker | undefined;

  for (const line of prose.lines()) {
    const isBlank = line !== undefined && line.start === line.end;
    if (isBlank && joinParagraphs) continue;
    const last = lines.at(-1);
    const marker = line && listMarkerAt(line.masked, 0, lastListMarker);
    const isItem = marker && (!last || startsItem(marker, lastListMarker, text[last.end - 1]!));
    if (last && (!line || isBlank || isItem || !runsOn(last, line))) {
      yield paragraphOf(text, lines, listMarker, markdown);
      lines = [];
    }
    if (!line || isBlank) continue;
    if (lines.length === 0) {
      // An indented paragraph is still part of the item above it.
      listMarker = marker ?? (listMarker && /^\s/.test(line.margin) ? { length: 0 } : undefined);
      if (marker?.label) lastListMarker = marker;
    }
    lines.push(line);
  }
  if (lines.length > 0) yield paragraphOf(text, lines, listMarker, markdown);
}

/** A wrapped line may begin with a number that ends its sentence. */
function startsItem(marker: ListMarker, previous: ListMarker | undefined, before: string): boolean {
  return (
    !marker.label || startsList(marker) || continuesList(marker, previous) || '.:'.includes(before)
  );
}

function runsOn(above: ProseLine, line: ProseLine): boolean {
  if (above.standsAlone || line.standsAlone || line.startsAnew) return false;
  const markers = line.margin.trim();
  return markers === marginAfter(above).trim() || (markers === '' && above.margin.includes('/*'));
}

/** The mark that opens a block comment is not repeated. */
function marginAfter({ margin }: ProseLine): string {
  return margin.replace(/\/\*[*!]*/, ' *').replace(/<!--/, '');
}

function paragraphOf(
  text: string,
  lines: ProseLine[],
  listMarker: ListMarker | undefined,
  markdown: boolean,
): Paragraph {
  const [first, second] = lines as [ProseLine, ProseLine?];
  const joined = (wordsOf: (line: ProseLine) => string): string =>
    lines
      .map(
        (line, i) => (i === 0 ? '' : '\n'.padEnd(line.start - lines[i - 1]!.end)) + wordsOf(line),
      )
      .join('');
  const hanging = ' '.repeat(markdown && listMarker ? listMarker.length : 0);
  return {
    start: first.start,
    end: lines.at(-1)!.end,
    prose: joined(({ start, end }) => text.slice(start, end)),
    masked: joined(({ masked }) => masked),
    margin: first.standsAlone ? undefined : (second?.margin ?? marginAfter(first) + hanging),
    listMarker: listMarker?.length ? listMarker : undefined,
  };
}
