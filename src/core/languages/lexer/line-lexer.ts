import type { Span } from '../../text/edits';
import { languageNamed } from '../index';
import {
  type Frame,
  type LexerState,
  type Lexing,
  type Mode,
  type RegionKind,
  ruleOf,
  startOf,
} from './grammar';

/** Deeper openers are passed over, which bounds the cost of keeping and comparing a state. */
const MAX_DEPTH = 200;

/** Hears what the lexer finds. `start` and `end` of a mode are those of its delimiter. */
export interface Listener {
  region?(kind: RegionKind, start: number, end: number, language: string): void;
  /** A stretch in another language ends here. It may be empty. */
  guest?(end: number, language: string): void;
  enter?(mode: Mode, start: number, end: number): void;
  leave?(start: number, end: number, isClosed: boolean): void;
}

/** Lexes one line. */
export class LineLexer implements Lexing {
  start = 0;
  end = 0;
  private frame: Frame;
  private marked = 0;
  /** Where the last string or comment ended, and whether the code up to there was an operand. */
  private codeStart = 0;
  private afterValue: boolean;
  private isContinued = false;
  private waiting: (Span & { mode: Mode })[] | undefined;

  constructor(
    readonly line: string,
    private readonly state: LexerState,
    private readonly listener: Listener,
    /** Added to each position that the listener hears. */
    private readonly offset: number = 0,
  ) {
    this.frame = state.frame;
    this.afterValue = state.afterValue;
  }

  /** Takes the tokens up to the first that ends past `offset`. Tells whether there may be more. */
  runPast(offset: number): boolean {
    while (this.end <= offset) {
      const { rules, tokens } = this.frame.mode.table();
      tokens.lastIndex = this.end;
      const match = tokens.exec(this.line);
      if (!match) return false;
      this.start = match.index;
      this.end = tokens.lastIndex;
      const rule = ruleOf(rules, match);
      if (!rule.act) continue;
      this.markGap(this.start, false);
      rule.act(this, match[0]);
    }
    return true;
  }

  /** Gives the state after the line. A guest may be given only a part, which does not end it. */
  run(endsLine: boolean = true): LexerState {
    this.runPast(Infinity);
    this.start = this.end = this.line.length;
    this.markGap(this.end, endsLine);
    if (endsLine) this.endLine();
    const { frame, state } = this;
    const afterValue = this.followsValue();
    if (frame === state.frame && afterValue === state.afterValue) return state;
    return { language: state.language, grammar: state.grammar, frame, afterValue };
  }

  mark(kind: RegionKind): void {
    this.markUpTo(this.end, kind);
  }

  enter(mode: Mode, guest?: LexerState): boolean {
    this.mark(mode.kind);
    return this.push(mode, this.start, guest);
  }

  enterAtLineEnd(mode: Mode): void {
    this.mark(mode.kind);
    this.waiting ??= [];
    if (this.waiting.length < MAX_DEPTH)
      this.waiting.push({ mode, start: this.start, end: this.end });
  }

  leave(isClosed: boolean = true): void {
    const { mode, parent, guest } = this.frame;
    this.mark(mode.kind);
    this.abandon(guest?.frame);
    if (!parent) return;
    this.frame = parent;
    this.listener.leave?.(this.offset + this.start, this.offset + this.end, isClosed);
  }

  become(mode: Mode, guest?: LexerState): void {
    this.mark(mode.kind);
    this.frame = { mode, parent: this.frame.parent, depth: this.frame.depth, guest };
  }

  guestNamed(name: string): LexerState {
    const { id, grammar } = languageNamed(name);
    return startOf(grammar, id);
  }

  continueLine(): void {
    this.isContinued = true;
  }

  followsValue(position: number = this.start): boolean {
    const { endsValue } = this.state.grammar;
    if (!endsValue) return false;
    let last = position - 1;
    while (last >= this.codeStart && isSpace(this.line.charCodeAt(last))) last--;
    return last < this.codeStart ? this.afterValue : endsValue(this.line, last);
  }

  private push(mode: Mode, start: number, guest?: LexerState): boolean {
    if (this.frame.depth >= MAX_DEPTH) return false;
    this.frame = { mode, parent: this.frame, depth: this.frame.depth + 1, guest };
    this.listener.enter?.(mode, this.offset + start, this.offset + this.end);
    return true;
  }

  /** A guest's host ends whatever the guest left open. */
  private abandon(innermost: Frame | undefined): void {
    const position = this.offset + this.start;
    for (let frame = innermost; frame; frame = frame.parent) {
      this.abandon(frame.guest?.frame);
      if (frame.parent) this.listener.leave?.(position, position, false);
    }
  }

  private markGap(end: number, endsLine: boolean): void {
    const { mode, parent, depth, guest } = this.frame;
    if (!guest) return this.markUpTo(end, mode.kind);
    const gap = this.line.slice(this.marked, end);
    const after = new LineLexer(gap, guest, this.listener, this.offset + this.marked).run(endsLine);
    this.listener.guest?.(this.offset + end, guest.language);
    if (after !== guest) this.frame = { mode, parent, depth, guest: after };
    this.marked = end;
  }

  private markUpTo(end: number, kind: RegionKind): void {
    if (end <= this.marked) return;
    if (kind !== 'code') {
      this.afterValue = kind !== 'comment' || this.followsValue(this.marked);
      this.codeStart = end;
    }
    this.listener.region?.(kind, this.offset + this.marked, this.offset + end, this.state.language);
    this.marked = end;
  }

  private endLine(): void {
    while (this.frame.mode.endsWithLine && !this.isContinued) this.leave(false);
    // The first heredoc of a line comes first, so it goes on top. One that code follows is not
    // of a piece with its opener.
    for (const { mode, start, end } of this.waiting?.reverse() ?? []) {
      this.push(mode, end === this.end ? start : this.end);
    }
  }
}

function isSpace(unit: number): boolean {
  return unit === 0x20 || unit === 0x09 || unit === 0xa0;
}
