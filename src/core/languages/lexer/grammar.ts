// What a language's table is made of: modes, each a list of rules.
import { onFirstUse } from '../../text/on-first-use';

/** `text` is prose: plain text, Markdown outside its code fences, the text between markup tags. */
export type RegionKind = 'code' | 'comment' | 'string' | 'text';

export interface TokenRule {
  /** Sees one line. It has no flags and no capturing group. */
  pattern: RegExp | string;
  /** Without this, the token is only stepped over. */
  act?(lexer: Lexing, token: string): void;
  /** Set where it only lets a literal go on in a later line. Sticky: what follows the token up to there. */
  joinsLines?: RegExp;
}

interface ModeTraits {
  endsWithLine?: boolean;
  /** Tells that two modes, each made for a delimiter, are the same. */
  key?: string;
  /** A document quotes what it holds, as in a code fence. */
  isExample?: boolean;
}

export interface Mode extends ModeTraits {
  /** The kind of whatever no rule marks. */
  kind: RegionKind;
  /** `tokens` has a group for each rule. The leftmost match wins, and then the first rule. */
  table(): { rules: readonly TokenRule[]; tokens: RegExp };
}

export interface Grammar {
  root: Mode;
  /** Whether the code that ends at `last` is an operand, so that a `/` after it divides. */
  endsValue?(line: string, last: number): boolean;
}

export interface Frame {
  readonly mode: Mode;
  readonly parent: Frame | undefined;
  readonly depth: number;
  /** Another language, which lexes all that lies between this mode's tokens. */
  readonly guest: LexerState | undefined;
}

/** All that the lexer carries from one line to the next. Immutable. */
export interface LexerState {
  readonly language: string;
  readonly grammar: Grammar;
  readonly frame: Frame;
  readonly afterValue: boolean;
}

/** What a rule may do with its token. */
export interface Lexing {
  readonly line: string;
  /** The token at hand. A rule may move its end. */
  start: number;
  end: number;
  /** Gives the token a kind other than the mode's. */
  mark(kind: RegionKind): void;
  /** The token opens a mode, and has its kind. Tells whether there was room for it. */
  enter(mode: Mode, guest?: LexerState): boolean;
  enterAtLineEnd(mode: Mode): void;
  /** The token closes the mode, and has its kind. */
  leave(isClosed?: boolean): void;
  /** Goes on in another mode, with no way back to this one. */
  become(mode: Mode, guest?: LexerState): void;
  /** The start of the language that a code fence or an attribute calls by this name. */
  guestNamed(name: string): LexerState;
  continueLine(): void;
  /** Whether an operand comes before, comments and line breaks aside. */
  followsValue(position?: number): boolean;
}

export function startOf(grammar: Grammar, language: string): LexerState {
  const frame = { mode: grammar.root, parent: undefined, depth: 0, guest: undefined };
  return { language, grammar, frame, afterValue: false };
}

/** The rules are made on first use, so that modes can refer to each other. */
export function mode(
  kind: RegionKind,
  makeRules: () => readonly TokenRule[],
  traits?: ModeTraits,
): Mode {
  const table = onFirstUse(() => {
    const rules = makeRules();
    const groups = rules.map(({ pattern }) => `(${sourceOf(pattern)})`);
    return { rules, tokens: new RegExp(groups.join('|') || '[]', 'g') };
  });
  const { endsWithLine, key, isExample } = traits ?? {};
  return { kind, table, endsWithLine, key, isExample };
}

function sourceOf(pattern: RegExp | string): string {
  return typeof pattern === 'string' ? pattern : pattern.source;
}

/** The rule that a match of a mode's `tokens` belongs to. */
export function ruleOf(rules: readonly TokenRule[], match: RegExpExecArray): TokenRule {
  let group = 1;
  while (match[group] === undefined) group++;
  return rules[group - 1]!;
}

/** A pattern that matches just this text. */
export function exactly(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
