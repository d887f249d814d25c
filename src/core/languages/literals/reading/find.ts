// Puts literals together from what the lexer hears.
import { lexText } from '../../lexer';
import { type LexerState, startOf } from '../../lexer/grammar';
import type { Listener } from '../../lexer/line-lexer';
import { formInside } from '../../lexer/token-rules';
import type { Span } from '../../../text/edits';
import type { Dialect, Form } from '../forms/form';

export interface Found extends Span {
  form: Form;
  /** All between the delimiters. */
  content: Span;
  /** The interpolated code, with its own delimiters. */
  holes: Span[];
  isClosed: boolean;
  /** It lies in another literal's interpolated code. */
  isNested: boolean;
}

export interface Search {
  /** Called as each literal ends, so an inner one comes before the one around it. */
  onLiteral(literal: Found): void;
  onRegion?: Listener['region'];
  onGuest?: Listener['guest'];
  /** Called after each line. A search that stops still finishes the literals that are open. */
  goesOn?(line: Span, state: LexerState): boolean;
}

/** A mode that the lexer is in, with the literal whose content or hole it is. */
interface Level {
  literal: Found | undefined;
  role: 'literal' | 'part' | 'hole' | 'other';
  start: number;
}

export function findLiterals(text: string, start: LexerState, search: Search): void {
  const levels: Level[] = [];
  let openLiterals = 0;
  const listener: Required<Pick<Listener, 'leave'>> & Listener = {
    region: search.onRegion,
    guest: search.onGuest,
    enter(mode, start, end) {
      const form = formInside(mode);
      const around = levels.at(-1);
      if (form) {
        const content = { start: end, end };
        const isNested = openLiterals++ > 0;
        const literal = { start, end, form, content, holes: [], isClosed: false, isNested };
        levels.push({ literal, role: 'literal', start });
      } else if (around?.role === 'literal' || around?.role === 'part') {
        levels.push({
          literal: around.literal,
          role: mode.kind === 'code' ? 'hole' : 'part',
          start,
        });
      } else {
        levels.push({ literal: undefined, role: 'other', start });
      }
    },
    leave(closerStart, end, isClosed) {
      const { literal, role, start } = levels.pop()!;
      if (role === 'hole') literal!.holes.push({ start, end });
      if (role !== 'literal' || !literal) return;
      literal.content.end = closerStart;
      literal.end = end;
      literal.isClosed = isClosed || literal.form.close === '';
      openLiterals--;
      search.onLiteral(literal);
    },
  };
  lexText(
    text,
    start,
    listener,
    (line, state) => (search.goesOn?.(line, state) ?? true) || openLiterals > 0,
  );
  while (levels.length > 0) listener.leave(text.length, text.length, false);
}

export function codeIn(dialect: Dialect): LexerState {
  return startOf(dialect.fragmentGrammar ?? dialect.grammar, dialect.id);
}

/** The string that is all of the text, white space around it aside. */
export function wholeLiteral(text: string, dialect: Dialect): Found | undefined {
  const start = text.search(/[^ \t\r\n]/);
  let first: Found | undefined;
  findLiterals(text, codeIn(dialect), {
    onLiteral(literal) {
      if (!literal.isNested) first ??= literal;
    },
    goesOn: (line) => line.end <= start,
  });
  if (first?.start !== start || !first.isClosed || /[^ \t\r\n]/.test(text.slice(first.end)))
    return undefined;
  // `/usr/` is more likely a path than a regular expression.
  const { isFixed, isDistinct, layout } = first.form;
  return isFixed && !isDistinct && !layout ? undefined : first;
}

/** The content less the lines of a block's delimiters. */
export interface Body extends Span {
  /** The indentation that its lines lose. */
  margin: string;
  isBlock: boolean;
}

export function bodyOf(text: string, { form, content }: Found): Body {
  const { layout } = form;
  const typed = text.slice(content.start, content.end);
  const opening = layout?.opening?.exec(typed)?.[0];
  if (!layout || opening === undefined) return { ...content, margin: '', isBlock: false };
  const lastLine = typed.lastIndexOf('\n') + 1;
  let end = typed.length;
  if (layout.closerTakes && !/[^ \t]/.test(typed.slice(lastLine))) {
    end =
      lastLine - (layout.closerTakes === 'indentation' ? 0 : typed[lastLine - 2] === '\r' ? 2 : 1);
  }
  return {
    start: content.start + opening.length,
    end: content.start + Math.max(end, opening.length),
    margin: layout.margin?.(typed) ?? '',
    isBlock: true,
  };
}
