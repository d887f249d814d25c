// A selection among its surroundings, as the lexer reads it.
import { languageOf } from '../../languages';
import type { Language } from '../../languages/language';
import { initialState, type LexerState, lexText, type Region } from '../../languages/lexer';
import { type Frame, type Mode, startOf } from '../../languages/lexer/grammar';
import { guessedGrammar } from '../../languages/lexer/guess';
import type { Listener } from '../../languages/lexer/line-lexer';
import { formInside } from '../../languages/lexer/token-rules';
import type { Span } from '../../text/edits';
import { onFirstUse } from '../../text/on-first-use';
import type { Surroundings } from './surroundings';

/** A comment, a literal or a tag, or the part of one that a line holds, or what lies between. */
export interface Piece extends Region {
  /** How many literals it is interpolated in. */
  depth: number;
  /** It began on an earlier line, or before an interpolation. */
  isContinued: boolean;
  /** It may hold a line break. */
  canWrap: boolean;
}

export interface LexedLine extends Span {
  pieces: Piece[];
  /** It lies in a block of another language, or opens one. */
  isEmbedded: boolean;
}

export interface Excerpt {
  text: string;
  selection: Span;
  /** The document's, unless all of the selection lies in another. */
  language: Language;
  lines: LexedLine[];
  /** The pieces that the selection touches, cut to it, but for white space at its ends. */
  selected: Piece[];
  /** The prefixes, quotes and other delimiters of literals. */
  quotes: Span[];
}

interface Level {
  mode: Mode;
  depth: number;
}

export function excerptOf(selected: string, language: string, around?: Surroundings): Excerpt {
  const { state = initialState(language), before = '', after = '' } = around ?? {};
  const text = before + selected + after;
  const selection = { start: before.length, end: before.length + selected.length };
  const { lines, quotes } = lex(text, state);
  const start = selection.end - selected.trimStart().length;
  const end = selection.start + selected.trimEnd().length;
  const touched: Piece[] = [];
  for (const { pieces } of lines) {
    for (const piece of pieces) {
      if (piece.start >= end || piece.end <= start) continue;
      const isCut = piece.start < start || piece.end > end;
      touched.push(
        isCut
          ? { ...piece, start: Math.max(piece.start, start), end: Math.min(piece.end, end) }
          : piece,
      );
    }
  }
  const first = touched[0]?.language;
  const isOneLanguage = first !== undefined && touched.every((piece) => piece.language === first);
  const inForce = languageOf(isOneLanguage ? first : state.language);
  return { text, selection, language: inForce, lines, selected: touched, quotes };
}

const anyCode = onFirstUse(() => startOf(guessedGrammar(['//', '/*…*/', '# '], {}), 'plaintext'));

/** For code that stands in plain text. */
export function guessedExcerptOf(code: string): Excerpt {
  return excerptOf(code, 'plaintext', { state: anyCode(), before: '', after: '' });
}

function lex(text: string, start: LexerState): Pick<Excerpt, 'lines' | 'quotes'> {
  const lines: LexedLine[] = [];
  const quotes: Span[] = [];
  const levels: Level[] = [];
  let pieces: Piece[] = [];
  let open: Piece | undefined;

  const push = (mode: Mode): Level => {
    const outer = levels.at(-1);
    const isHole = outer?.mode.kind === 'string' && mode.kind === 'code';
    levels.push({ mode, depth: (outer?.depth ?? 0) + Number(isHole) });
    return levels.at(-1)!;
  };
  const listener: Listener = {
    region(kind, start, end, language) {
      const { mode, depth = 0 } = levels.at(-1) ?? {};
      if (open?.kind === kind && open.language === language && open.depth === depth) open.end = end;
      else {
        const isContinued = mode?.kind === kind;
        const canWrap = isContinued && !mode.endsWithLine;
        pieces.push((open = { kind, start, end, language, depth, isContinued, canWrap }));
      }
    },
    // The lexer has told of the delimiter already, as a part of what is around it.
    enter(mode, start, end) {
      const { depth } = push(mode);
      if (open?.end === end) {
        open.depth = depth;
        open.canWrap = !mode.endsWithLine;
      }
      if (mode.kind !== 'string' || start === end) return;
      // An unquoted value of YAML opens with its own words.
      if (/[^\w\x80-\uffff]/.test(text.charAt(start)) || formInside(mode))
        quotes.push({ start, end });
    },
    leave(start, end) {
      if (levels.pop()?.mode.kind === 'string' && start < end) quotes.push({ start, end });
      if (levels.at(-1)?.mode.kind !== 'comment') open = undefined;
    },
  };

  openModes(start.frame).forEach(push);
  let wasEmbedded = start.frame.guest !== undefined;
  lexText(text, start, listener, ({ start, end }, { frame }) => {
    lines.push({ start, end, pieces, isEmbedded: wasEmbedded || frame.guest !== undefined });
    wasEmbedded = frame.guest !== undefined;
    pieces = [];
    open = undefined;
    return true;
  });
  return { lines, quotes };
}

/** The outermost first. */
function openModes({ parent, mode, guest }: Frame): Mode[] {
  const own = parent ? [...openModes(parent), mode] : [];
  return guest ? [...own, ...openModes(guest.frame)] : own;
}

/** Whether all of the selection lies in one literal, with its quotes or without. */
export function isInLiteral({ selected }: Excerpt): boolean {
  const depth = selected.reduce((least, piece) => Math.min(least, piece.depth), Infinity);
  const own = selected.filter((piece) => piece.depth === depth);
  return (
    own.length > 0 &&
    own.every(({ kind, isContinued }, i) => kind === 'string' && (i === 0 || isContinued))
  );
}

/** The grammars of the others tell nothing about prose. */
export function isLexed({ kind }: Language): boolean {
  return kind === 'code' || kind === 'markdown' || kind === 'markup' || kind === 'template';
}

/** To the lexer, "C#", "issue #3" and "https://" start comments. */
const FALSE_COMMENT = /^(?:\w#|:\/\/|\s#\d)/;

export function hasComment({ text, selected }: Excerpt): boolean {
  return selected.some(
    ({ kind, start }) =>
      kind === 'comment' && !FALSE_COMMENT.test(text.slice(start - 1, start + 2)),
  );
}
