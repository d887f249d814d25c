// Markup has no other way to say some things than with a character that cannot be seen.
import type { Span } from '../../../text/edits';
import type { Line } from '../../rules/judging/line';
import { type Hazard, isRepair } from './hazard';

const SHAPES_PAGE = 'it may shape the page';
const BYTE_ORDER_MARK = '\ufeff';

/** Quotation marks and list markers, and then nothing that shows. */
const INDENTATION = /^(?:[>\s\u200b-\u200f\u2060]|(?:[-*+]|\d{1,9}[.)]) ){0,999}/;
/** Beside one of these, an unseen character keeps a mention, an entity or a tag from being one. */
const MARKUP = /[&*_`~[\]<>#@:\\|$!(){}+=/.;^-]/;
/** Emphasis starts and ends only beside what is no plain space, and a cell or link must hold something. */
const DELIMITER = /[*_`~|[\]$<>\\]/;
const SPACE = /\s/;
const IN_LINK_TARGET = /(?<=\]\([^) ]{0,200})/y;
/** Documentation comments are markup too, in which plain spaces do not indent. */
const INDENTS_DOCUMENTATION = /(?<=^[ \t]{0,40}(?:\*|\/\/[/!]) \s{0,40})\s/y;
const TASK_BOX = /(?<=^[ \t]{0,20}[-*+] \[)\s\]/y;

export const jobInMarkup: Hazard = (line, finding) => {
  if (isRepair(finding)) return undefined;
  const region = line.regionAt(finding.start).kind;
  if (region === 'comment')
    return line.matchesAt(INDENTS_DOCUMENTATION, finding.start) ? SHAPES_PAGE : undefined;
  if (region !== 'text') return undefined;
  const { kind, comments } = line.languageAt(finding.start);
  // The text of HTML and XML, and of JSX and PHP.
  if (kind === 'markup' || kind === 'template' || kind === 'code') return SHAPES_PAGE;
  const isLightMarkup = kind === 'markdown' || (kind === 'prose' && comments !== undefined);
  if (!isLightMarkup || line.text[finding.start] === BYTE_ORDER_MARK) return undefined;
  if (finding.start < line.once(indentationOf)) return SHAPES_PAGE;
  const hasJob = finding.replacement === '' ? partsMarkup : spacesMarkup;
  return hasJob(line, finding) ? SHAPES_PAGE : undefined;
};

function indentationOf({ text }: Line): number {
  return INDENTATION.exec(text)![0].length;
}

function partsMarkup({ text }: Line, { start, end }: Span): boolean {
  const [before, after] = [text.charAt(start - 1), text.charAt(end)];
  const endsSentence = /[.!:;]/.test(before) && after.trim() === '';
  return MARKUP.test(after) || (MARKUP.test(before) && !endsSentence);
}

/** Plain spaces in a row collapse into one, and two at the end of a line break it. */
function spacesMarkup(line: Line, { start, end }: Span): boolean {
  const [before, after] = [line.text.charAt(start - 1), line.text.charAt(end)];
  if (end - start > 1 || SPACE.test(before) || SPACE.test(after)) return true;
  if (line.matchesAt(TASK_BOX, start)) return false;
  return DELIMITER.test(before) || DELIMITER.test(after) || line.matchesAt(IN_LINK_TARGET, start);
}
