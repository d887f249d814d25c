import type { Span } from '../text/edits';

/** `text` is prose: plain text, Markdown outside its code fences, the text between markup tags. */
export type RegionKind = 'code' | 'comment' | 'string' | 'text';

export interface Region extends Span {
  kind: RegionKind;
  /** The language in force, which in a Markdown code fence is the fence's. */
  language: string;
}

/** All that the lexer carries from one line to the next. Immutable. */
export type LexerState = { readonly language: string };

export function initialState(language: string): LexerState {
  return { language };
}

export function sameState(one: LexerState, other: LexerState): boolean {
  return one.language === other.language;
}

/** Lexes a line, given without its line break. The regions cover it, in order. */
export function lexLine(line: string, state: LexerState): { regions: Region[]; state: LexerState } {
  return {
    regions: [{ kind: 'text', start: 0, end: line.length, language: state.language }],
    state,
  };
}
