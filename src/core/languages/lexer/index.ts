import type { Span } from '../../text/edits';
import type { Steps } from '../../text/steps';
import { languageOf } from '../index';
import { type Frame, type LexerState, type RegionKind, startOf } from './grammar';
import { LineLexer, type Listener } from './line-lexer';

export type { LexerState, RegionKind };

export interface Region extends Span {
  kind: RegionKind;
  /** The language in force, which in a Markdown code fence is the fence's. */
  language: string;
}

interface LexedLine {
  regions: Region[];
  state: LexerState;
}

export function initialState(language: string): LexerState {
  return startOf(languageOf(language).grammar, language);
}

export function sameState(one: LexerState, other: LexerState): boolean {
  if (one === other) return true;
  if (one.language !== other.language || one.afterValue !== other.afterValue) return false;
  return one.frame.depth === other.frame.depth && sameFrames(one.frame, other.frame);
}

function sameFrames(one: Frame, other: Frame): boolean {
  if (one === other) return true;
  const { key } = one.mode;
  if (one.mode !== other.mode && (key === undefined || key !== other.mode.key)) return false;
  const sameGuest =
    one.guest && other.guest ? sameState(one.guest, other.guest) : one.guest === other.guest;
  return sameGuest && (!one.parent || sameFrames(one.parent, other.parent!));
}

/** The language in force where the state was taken. */
export function languageAt({ frame, language }: LexerState): string {
  return frame.guest ? languageAt(frame.guest) : language;
}

/** Whether every line leaves the state as it is, as in plain text. */
export function isFinal({ frame }: LexerState): boolean {
  return !frame.parent && !frame.guest && frame.mode.table().rules.length === 0;
}

/** Lexes a line, given without its line break. The regions cover it, in order. */
export function lexLine(line: string, state: LexerState): LexedLine {
  if (line !== '' && isFinal(state)) {
    const { frame, language } = state;
    return { regions: [{ kind: frame.mode.kind, start: 0, end: line.length, language }], state };
  }
  const regions: Region[] = [];
  return { regions, state: new LineLexer(line, state, collecting(regions)).run() };
}

/** How much of a long line is lexed without a pause. */
export const LEXED_AT_ONCE = 20_000;

export function* lexInSteps(line: string, state: LexerState): Steps<LexedLine> {
  const regions: Region[] = [];
  const lexer = new LineLexer(line, state, collecting(regions));
  while (lexer.runPast(lexer.end + LEXED_AT_ONCE)) yield;
  return { regions, state: lexer.run() };
}

function collecting(regions: Region[]): Listener {
  return {
    region(kind, start, end, language) {
      const last = regions[regions.length - 1];
      if (last?.kind === kind && last.language === language) last.end = end;
      else regions.push({ kind, start, end, language });
    },
  };
}

/** Lexes a text line by line, for as long as `goesOn` says so after each. */
export function lexText(
  text: string,
  start: LexerState,
  listener: Listener,
  goesOn: (line: Span, state: LexerState) => boolean = () => true,
): void {
  const lineBreaks = /\r\n?|\n/g;
  for (let state = start, lineStart = 0; ; lineStart = lineBreaks.lastIndex) {
    const lineBreak = lineBreaks.exec(text);
    const end = lineBreak?.index ?? text.length;
    state = new LineLexer(text.slice(lineStart, end), state, listener, lineStart).run();
    if (!goesOn({ start: lineStart, end }, state) || !lineBreak) return;
  }
}
