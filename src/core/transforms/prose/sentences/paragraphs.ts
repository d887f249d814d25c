import type { Span } from '../../../text/edits';
import { maskVerbatim } from '../verbatim';
import { continuesList, type ListMarker, listMarkerAt, startsList } from './list-markers';
import { findProseLines, isMarkdown, type ProseLine } from '../prose-lines';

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
  text: string,
  language: string,
  joinParagraphs: boolean = false,
): Generator<Paragraph> {
  const markdown = isMarkdown(language);
  let lines: ProseLine[] = [];
  let listMarker: ListMarker | undefined;
  let lastListMarker: ListMarker | undefined;

  for (const line of findProseLines(text, language)) {
    const isBlank = line !== undefined && line.start === line.end;
    if (isBlank && joinParagraphs) continue;
    const last = lines.at(-1);
    const marker = line && listMarkerAt(text.slice(line.start, line.end), 0, lastListMarker);
    const isItem = marker && (!last || startsItem(marker, lastListMarker, text[last.end - 1]!));
    if (last && (!line || isBlank || isItem || !runsOn(text, last, line))) {
      yield paragraphOf(text, lines, listMarker, markdown);
      lines = [];
    }
    if (!line || isBlank) continue;
    if (lines.length === 0) {
      const isIndentedCode = markdown && !marker && !listMarker && /^(?: {4}|\t)/.test(line.margin);
      if (isIndentedCode) continue;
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

function runsOn(text: string, above: ProseLine, line: ProseLine): boolean {
  if (above.standsAlone || line.standsAlone) return false;
  const markers = line.margin.trim();
  const isDocumentationTag = markers !== '' && text[line.start] === '@';
  return (
    !isDocumentationTag &&
    (markers === marginAfter(above).trim() || (markers === '' && above.margin.includes('/*')))
  );
}

/** The mark that opens a block comment is not repeated. */
function marginAfter({ margin }: ProseLine): string {
  return margin.replace(/\/\*[*!]*/, ' *').replace(/<!--|"""|'''/, '');
}

function paragraphOf(
  text: string,
  lines: ProseLine[],
  listMarker: ListMarker | undefined,
  markdown: boolean,
): Paragraph {
  const [first, second] = lines as [ProseLine, ProseLine?];
  const pieces = lines.map(({ start, end }, i) => {
    const gap = i === 0 ? '' : '\n'.padEnd(start - lines[i - 1]!.end);
    return gap + text.slice(start, end);
  });
  const prose = pieces.join('');
  const hanging = ' '.repeat(markdown && listMarker ? listMarker.length : 0);
  return {
    start: first.start,
    end: lines.at(-1)!.end,
    prose,
    masked: maskVerbatim(prose),
    margin: first.standsAlone ? undefined : (second?.margin ?? marginAfter(first) + hanging),
    listMarker: listMarker?.length ? listMarker : undefined,
  };
}
