// What stays at the start of a line, whatever happens to its words.
const COMMENT = /\/\/[/!]?|\/\*[*!]*|<!--|(?:#+|--|;+|%+)(?=\s)/;
const BULLET = /[•‣⁃◦▪●]|[-*+–](?=\s)(?:\s\[[ xX]\](?=\s))?/;
/** Not a letter and a period, which may be an initial. */
const LABEL = /(?:\(?\d{1,3}(?:\.\d{1,2}){0,4}[.)]|\(?(?:[a-zA-Z]|[ivx]{2,4})\))(?=\s)/;
const LEAD = new RegExp(
  String.raw`^\s*(?:>+\s+){0,9}(?:(${COMMENT.source})\s*)?(?:(?:${BULLET.source}|${LABEL.source})\s*){0,2}`,
);

export interface Lead {
  /** Of the indentation and the quotation, comment, heading and list markers. */
  length: number;
  /** Of the marker that closes the comment, with the white space before it. */
  closerLength: number;
}

/** The line must have no white space at its end. */
export function leadOf(line: string): Lead {
  const [{ length }, comment] = LEAD.exec(line)!;
  const closer = /(?:\*\/|-->)$/.exec(line.slice(length).slice(-3))?.[0];
  const isClosed = closer !== undefined && (comment !== undefined || closer === '*/');
  const end = isClosed ? line.slice(0, -closer.length).trimEnd().length : line.length;
  return { length, closerLength: line.length - Math.max(end, length) };
}
