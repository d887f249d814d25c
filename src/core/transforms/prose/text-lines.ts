// The lines of running text, and the markers before their words.
import { isDirective } from '../../languages/directives';
import { COMMON_NAMES, type NameSyntax } from '../../languages/keywords';
import type { Span } from '../../text/edits';
import { isEvidentCode } from './code-or-prose';
import { CommentReader, FENCE, LINK_DEFINITION, RULE } from './comment-reader';
import type { ProseLine } from './prose-line';
import { BLOCK_TAG } from './verbatim';

/** A `remark` is text that stands in code: a literal's, or that of a comment whose start we lack. */
export type TextKind = 'plain' | 'markdown' | 'markup' | 'remark';

const COMMENT_MARKER = String.raw`\/\/[/!]?|\/\*[*!]*|<!--|#+(?!\S)|#(?=!)|%+(?!\S)`;
const MARGINS: Record<TextKind, RegExp> = {
  // Plain text may have been copied from code.
  plain: new RegExp(String.raw`^[\s>]*(?:(?:${COMMENT_MARKER})\s*)?`),
  markdown: /^[ \t>]*(?:#{1,6}\s+)?/,
  markup: /^\s*/,
  remark: new RegExp(String.raw`^\s*(?:(?:${COMMENT_MARKER}|--+|;+|\*(?!\S))\s*)?`),
};
const BLOCK_OPENER = /\/\*|<!--/;
const BLOCK_CLOSER = /(?:\*\/|-->)$/;
const HAS_MARKER = /[^\s>]/;
const ONLY_MARKUP = /^[\s\u0001-\u0003]*$/;
const INDENTED = /^(?: {4}|\t)/;
const LIST_ITEM = /^(?:[-*+]|\d{1,9}[.)])\s/;

/** Gives a function that takes each line in turn. `masked` has stand-ins for the text's markup. */
export function textReader(
  masked: string,
  kind: TextKind,
  names: NameSyntax = COMMON_NAMES,
): (line: Span) => ProseLine | undefined {
  let fence: string | undefined;
  let comment: CommentReader | undefined;
  let isInBlock = false;
  const isIndentedCode = kind === 'markdown' ? indentedCodeFinder() : undefined;

  return ({ start: lineStart, end: lineEnd }) => {
    const typed = masked.slice(lineStart, lineEnd).trimEnd();
    const margin = MARGINS[isInBlock ? 'remark' : kind].exec(typed)![0];
    const hasMarker = margin !== '' && kind !== 'markdown' && HAS_MARKER.test(margin);
    const isComment = hasMarker || isInBlock || kind === 'remark';
    const closer = (isComment && BLOCK_CLOSER.exec(typed.slice(-3))?.[0]) || '';
    isInBlock = isComment && closer === '' && (isInBlock || BLOCK_OPENER.test(margin));
    const words = typed.slice(margin.length, typed.length - closer.length).trimEnd();
    const start = lineStart + margin.length;
    const standsAlone = words[0] === '|' || (kind === 'markdown' && margin.includes('#'));
    const line = { start, end: start + words.length, masked: words, margin, standsAlone };

    // In plain text a hash may as well start a heading.
    if (kind === 'plain' && hasMarker && !isInBlock && margin.includes('#') && fence === undefined)
      return isDirective(typed.trimStart(), words) ||
        RULE.test(words) ||
        isEvidentCode(words, names)
        ? undefined
        : line;
    if (isComment && fence === undefined)
      return (comment ??= new CommentReader(names)).read(line, typed.trimStart());
    comment = undefined;
    if (fence !== undefined || FENCE.test(words)) {
      fence =
        fence === undefined ? FENCE.exec(words)![0] : words.startsWith(fence) ? undefined : fence;
      return undefined;
    }
    if (isIndentedCode?.(line) || RULE.test(words) || LINK_DEFINITION.test(words)) return undefined;
    if (words.includes(BLOCK_TAG) && ONLY_MARKUP.test(words)) return undefined;
    return isEvidentCode(words, names) ? undefined : line;
  };
}

/** Indentation makes code after a blank line, unless a list item is open. */
function indentedCodeFinder(): (line: ProseLine) => boolean {
  let isInList = false;
  let isInParagraph = false;
  return ({ masked, margin, standsAlone }) => {
    const isItem = LIST_ITEM.test(masked);
    const isCode = masked !== '' && !isItem && !isInList && !isInParagraph && INDENTED.test(margin);
    if (masked !== '' && !isCode)
      isInList = isItem || (isInList && (isInParagraph || /^\s/.test(margin)));
    isInParagraph = masked !== '' && !isCode && !standsAlone;
    return isCode;
  };
}

export function* eachLine(text: string): Generator<Span> {
  const breaks = /\r\n?|\n/g;
  for (let start = 0; start < text.length; start = breaks.lastIndex) {
    const end = breaks.exec(text)?.index;
    yield { start, end: end ?? text.length };
    if (end === undefined) return;
  }
}
