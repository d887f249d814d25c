// Tells the lines of prose from code, and their words from the comment markers before them.
import type { Span } from '../../text/edits';
import { languageOf } from '../../languages';

/** The span is that of the words, without the white space around them. */
export interface ProseLine extends Span {
  /** The indentation and the comment or quotation markers before the words. */
  margin: string;
  /** A heading, a table row, a comment after code or the like, which no other line continues. */
  standsAlone: boolean;
}

export function isMarkdown(language: string): boolean {
  return languageOf(language).kind === 'markdown';
}

const MARKDOWN_MARGIN = /^[ \t>]*(?:#{1,6}\s+|<!--\s*)?/;
const PROSE_MARGIN = /^[\s>]*(?:(?:\/\/[/!]?|\/\*[*!]*|<!--|#+(?!\S)|%+(?!\S))\s*)?/;
const CODE_MARGIN =
  /^\s*(?:(?:\/\/[/!]?|\/\*[*!]*|<!--|#+(?![![])|--+|;+|%+|\*(?!\S)|"""|''')\s*)?/;
const COMMENT_OPENER = /\/\*|<!--|"""|'''/;
const COMMENT_CLOSER = /(?:\*\/|-->|"""|''')$/;
const COMMENT_AFTER_CODE = /\s(?:\/\/|#|--) (?=\S)/;
const LOOKS_LIKE_CODE = /[;{}(]$|\s[-+:]?=\s|\w\(.{0,200}\):?$/;
const FENCE = /^(?:`{3,99}(?!.*`)|~{3,99}(?!.*~))/;
const RULE = /^[-=*_~#+|: ]+$/;
const LINK_DEFINITION = /^\[[^\]^]+\]:\s+\S+(?:$|\s+["'(])/;
const FRONT_MATTER = /^---\r?\n(?=[\w-]+:)[^]*?\n---(?!.)/;

/** Each line of prose. A blank line gives an empty span; code and rules give undefined. */
export function* findProseLines(text: string, language: string): Generator<ProseLine | undefined> {
  const markdown = isMarkdown(language);
  const inCode = !markdown && !['prose', 'markup'].includes(languageOf(language).kind);
  // Plain text that starts as a comment was copied from code.
  const hasCodeMargins = inCode || /^\s*(?:--|;+) /.test(text);
  const usualMargin = markdown ? MARKDOWN_MARGIN : hasCodeMargins ? CODE_MARGIN : PROSE_MARGIN;
  let fence: string | undefined;
  let inBlockComment = false;
  let sawCode = false;

  const lines = /([^\r\n]*)(?:\r\n?|\n|$)/y;
  lines.lastIndex = (markdown && FRONT_MATTER.exec(text)?.[0].length) || 0;
  while (lines.lastIndex < text.length) {
    const lineStart = lines.lastIndex;
    const line = lines.exec(text)![1]!.trimEnd();
    const closer = COMMENT_CLOSER.exec(line.slice(-3))?.[0] ?? '';
    const margin: string = (inBlockComment && !markdown ? CODE_MARGIN : usualMargin).exec(line)![0];
    const opensComment: boolean = !inBlockComment && COMMENT_OPENER.test(margin);
    const isComment = inBlockComment || margin.trim() !== '';
    const closesComment: boolean = closer !== '' && !(opensComment && margin === line);
    inBlockComment = (inBlockComment || opensComment) && !closesComment;
    const words = line.slice(margin.length, line.length - closer.length).trimEnd();
    const start = lineStart + margin.length;
    const end = start + words.length;

    if (fence !== undefined || FENCE.test(words)) {
      fence =
        fence === undefined ? FENCE.exec(words)![0] : words.startsWith(fence) ? undefined : fence;
      yield undefined;
    } else if (inCode && !isComment && words !== '' && (sawCode || LOOKS_LIKE_CODE.test(words))) {
      // A selection with neither comments nor statements is prose, such as a string's content.
      sawCode = true;
      const comment = COMMENT_AFTER_CODE.exec(words);
      yield comment
        ? { start: start + comment.index + comment[0].length, end, margin, standsAlone: true }
        : undefined;
    } else if (RULE.test(words) || LINK_DEFINITION.test(words)) {
      yield undefined;
    } else {
      sawCode ||= isComment;
      const standsAlone = words.startsWith('|') || (markdown && margin.includes('#'));
      yield { start, end, margin, standsAlone };
    }
  }
}
