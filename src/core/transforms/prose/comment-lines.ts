// The prose in the comments that the lexer found.
import { languageOf } from '../../languages';
import { namesOf } from '../../languages/names';
import { commentSyntax } from '../../languages/language';
import { exactly } from '../../languages/lexer/grammar';
import { remembered } from '../../text/remembered';
import { CommentReader } from './comment-reader';
import { maskSubject } from './documentation';
import type { LexedLine, Piece } from './excerpt';
import type { ProseLine, ProseLines } from './prose-line';

/** What makes a comment one for documentation: `///`, `//!`, `/**<`, `#'`, `#:` and `-- |`. */
const DOCUMENTING = /(?:[!<]{1,2}|[':](?!\S)| [|^](?= ))?/.source;
const LINE_IN_BLOCK = /^\s*(?:[*#]+(?!\S)\s*|\*(?=@))?/;
/** How far below its comment a declaration is looked for. */
const REACH = 1000;
const BLANK = { masked: '', margin: '', standsAlone: false };

const markersOf = remembered((language) => {
  const syntaxes = (languageOf(language).comments ?? [])
    .concat('//', '/*…*/', '#', '<!--…-->')
    .map(commentSyntax)
    .sort((one, other) => other.open.length - one.open.length);
  const openers = syntaxes.map(({ open }) => `${exactly(open)}${/\w$/.test(open) ? '' : '+'}`);
  return {
    opener: new RegExp(String.raw`^\s*(?:${openers.join('|')})${DOCUMENTING}\s*`, 'i'),
    closers: syntaxes.flatMap(({ close }) => close || []),
  };
});

/** Gives a function that takes each line in turn. */
export function commentFinder(text: string): (line: LexedLine) => ProseLines {
  let reader: CommentReader | undefined;
  /** The line above held only a line comment, which the next one goes on with. */
  let isInRun = false;
  return function* ({ start, end, pieces }) {
    const filled = pieces.filter((piece) => text.slice(piece.start, piece.end).trim() !== '');
    const comments = filled.filter(({ kind }) => kind === 'comment');
    const isBesideCode = filled.length > 1;
    if (comments.length === 0) {
      // It may be a blank line of a block.
      if (filled.length === 0) reader?.read({ ...BLANK, start, end: start }, '');
      yield undefined;
    }
    for (const piece of comments) {
      const goesOn = piece.isContinued || (isInRun && !isBesideCode && !piece.canWrap);
      if (!reader || !goesOn) reader = new CommentReader(namesOf(languageOf(piece.language)));
      const typed = text.slice(piece.start, piece.end).trim();
      const words = wordsOf(text, piece, isBesideCode ? piece.start : start);
      const line = words && !isDoubtful(text, piece) ? reader.read(words, typed) : undefined;
      if (line && !goesOn)
        line.masked = maskSubject(line.masked, () => text.slice(end, end + REACH));
      if (!line || isLabel(line, typed, isBesideCode)) yield undefined;
      else yield isBesideCode ? { ...line, standsAlone: true } : line;
    }
    isInRun = !isBesideCode && comments[0]?.canWrap === false;
  };
}

/** A grammar that guesses takes `$#list` and `url(//host)` for comments. */
function isDoubtful(text: string, { start, language, canWrap }: Piece): boolean {
  return !canWrap && !languageOf(language).lexesCode && /\S/.test(text.charAt(start - 1));
}

/** One word in a block is a name where it stands among code, and in markup: `<!-- toc -->`. */
function isLabel({ masked, margin }: ProseLine, typed: string, isBesideCode: boolean): boolean {
  const isBlock = !typed.endsWith(masked);
  return isBlock && !/\s/.test(masked) && (isBesideCode || margin.includes('<!--'));
}

/** Undefined without a marker, as for the label of a `#region`. */
function wordsOf(text: string, piece: Piece, marginStart: number): ProseLine | undefined {
  const typed = text.slice(piece.start, piece.end).trimEnd();
  const { opener, closers } = markersOf(piece.language);
  const closer = (piece.canWrap && closers.find((close) => typed.endsWith(close))) || '';
  const inside = typed.slice(0, typed.length - closer.length);
  const marker = (piece.isContinued ? LINE_IN_BLOCK : opener).exec(inside);
  if (!marker) return undefined;
  const start = piece.start + marker[0].length;
  const masked = inside.slice(marker[0].length).trimEnd();
  return {
    start,
    end: start + masked.length,
    masked,
    margin: text.slice(marginStart, start),
    standsAlone: masked.startsWith('|'),
    startsAnew: piece.canWrap && !piece.isContinued,
  };
}
