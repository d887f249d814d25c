// Where the title proper starts and ends, between a section number and a bracketed year or subtitle.
import type { Span } from '../../../text/edits';

const LABEL =
  /(?:chapter|section|part|appendix|annex|book|volume|act|scene|episode|season|lesson|unit|step|day|figure|fig\.|table|article|exhibit)\s/;
const NUMBER = /(?:\d{1,3}|[a-z]|[ivxl]{2,6})(?:\.\d{1,3}){0,6}/;
const DOTTED_NUMBER = /(?:\d{1,2}|[a-z])(?:\.\d{1,2}){1,6}/;
/** Not "2.0 and beyond" or "1.5 to 2 degrees". */
const NO_QUANTITY = /(?!(?:and|or|vs|per|out)\b|[a-z]+ \d)/;
const BRACKETED = /[([][^()[\]]{1,80}[)\]]/;

const OPENINGS = [
  `(?:${LABEL.source}|§ ?)${NUMBER.source}(?:[.)]\\s+|\\s+(?=(?:the|an?)\\s))`,
  `(?:\\d{1,3}|[ivx]{1,5})[.)]\\s+`,
  `${DOTTED_NUMBER.source}[.)]?\\s+${NO_QUANTITY.source}`,
  `\\d{1,3}\\s+(?=the\\s)`,
  `${BRACKETED.source}\\s+(?=(?:the|an?)\\s)`,
];
const OPENING = new RegExp(`^[\\s#>*_\\u0002\\u0003]{0,200}(?:${OPENINGS.join('|')})`, 'i');

/** Not the "(a)" of "A Proof of (a)", nor a link's text, which has its target right behind it. */
const ASIDE = / (?:\([^()[\]]{4,80}\)|\[[^()[\]]{4,80}\](?![\u0002\u0003]))/;
const END = /[\s.*_\u0002\u0003]{0,200}$|:| [-–—] /;
const CLOSING = new RegExp(`[*_\\u0002]{0,9}(?:${ASIDE.source}){1,3}(?:${END.source})`);

/** The start of the first word and the end of the last, or -1 where nothing stands beside them. */
export function boundsOfTitle(masked: string): Span {
  return {
    start: OPENING.exec(masked)?.[0].length ?? -1,
    end: / [([]/.test(masked) ? masked.search(CLOSING) : -1,
  };
}
